package org.pandocms.core.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.tika.mime.MediaType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pandocms.core.testing.Documents;

class TextExtractorTest {

    @Test
    void aDocumentThatTakesTooLongIsSkippedWithTheReason(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("slow.docx"), Documents.docx("word ".repeat(200_000)));
        MediaType type = MediaType.application("vnd.openxmlformats-officedocument.wordprocessingml.document");

        try (var impatient = new TextExtractor(Duration.ofMillis(20))) {
            assertThat(impatient.of(file, type)).satisfies(extract -> {
                assertThat(extract.text()).isEmpty();
                assertThat(extract.problem()).contains("takes more than");
            });
        }
    }
}
