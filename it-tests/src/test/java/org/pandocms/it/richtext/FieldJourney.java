package org.pandocms.it.richtext;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.logging.LogEntry;
import org.pandocms.it.harness.Journey;

/** Gives each test a field, and fails it if the editor throws. */
abstract class FieldJourney extends Journey {
    Field field;

    @BeforeEach
    void loadEditor() {
        field = new Field(browser(), baseUrl());
    }

    @AfterEach
    void nothingWasThrown() {
        assertThat(browserConsole()).extracting(LogEntry::getMessage).noneMatch(line -> line.contains("Uncaught"));
    }

    /** Attributes may be given in single quotes, which stand for double ones. */
    static void stores(Field field, String html) {
        assertThat(field.value()).isEqualTo(html.replace('\'', '"'));
    }
}
