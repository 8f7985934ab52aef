package org.pandocms.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void aTerminalGetsOneLineThatIsOverwrittenAndThenCleared() {
        var out = new StringWriter();

        try (var progress = new Progress(new PrintWriter(out), true)) {
            progress.show("Reading", 500, 2000);
            progress.show("Saving", 0, 0);
        }

        assertThat(out).hasToString("\rReading: 500 of 2,000 (25%)\rSaving" + " ".repeat(21) + "\r      \r");
    }
}
