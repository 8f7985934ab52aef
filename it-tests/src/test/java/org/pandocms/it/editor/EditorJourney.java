package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.logging.Level;
import org.openqa.selenium.logging.LogEntry;
import org.pandocms.it.harness.Journey;

/** What the editor's journeys share. */
abstract class EditorJourney extends Journey {
    static Page page(String... fields) {
        return Page.create(admin(), fields);
    }

    static Editor editor() {
        return new Editor(browser(), waiting(), baseUrl());
    }

    static Editor edit(Page page) {
        return editor().open(page, "admin", adminPassword());
    }

    static void awaitValue(Page page, String field, String value) {
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(page.value(field)).isEqualTo(value));
    }

    static void assertQuietConsole() {
        assertThat(browserConsole())
                .filteredOn(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .extracting(LogEntry::getMessage)
                .isEmpty();
    }
}
