package org.pandocms.cli.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ServerOutputTest {
    private static final String LOG = """
            10:00:00 INFO  [Store] Opening
            10:00:01 ERROR [ThemeLibrary] The items of a theme are not installed
            10:00:01 ERROR [fail] MSC000001: Failed to start service
            Caused by: java.lang.RuntimeException: outer
            Caused by: java.io.IOException: the disk is full
            10:00:02 ERROR [as] WFLYSRV0026: started (with errors)
            Caused by: a consequence
            """;

    private final StringWriter out = new StringWriter();
    private final ServerOutput output = new ServerOutput(new PrintWriter(out));

    @Test
    void holdsBackErrorsOfTheStartUntilReleased() {
        output.copy(new BufferedReader(new StringReader(LOG)));
        assertThat(out.toString().lines()).containsExactly("10:00:00 INFO  [Store] Opening");

        output.release();
        output.copy(new BufferedReader(new StringReader("10:00:03 ERROR [web] later")));
        assertThat(out.toString()).isEqualToNormalizingNewlines(LOG + "10:00:03 ERROR [web] later\n");
    }

    @Test
    void theCauseIsTheDeepestOfTheFirstServiceThatFailed() {
        output.copy(new BufferedReader(new StringReader(LOG)));

        assertThat(output.cause()).contains("java.io.IOException: the disk is full");
    }
}
