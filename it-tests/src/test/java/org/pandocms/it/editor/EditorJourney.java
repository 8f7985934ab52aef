package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.logging.LogEntry;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Journey;

/** What the editor's journeys share. */
public abstract class EditorJourney extends Journey {
    protected static Page page(String... fields) {
        return Page.create(admin(), fields);
    }

    /** A page with its introduction, and then a teaser for each heading. */
    static Page cards(String... headings) {
        Page page = page("Title", "Cards");
        return page.showing(
                "Teaser",
                Stream.of(headings)
                        .map(heading -> page.content("Teaser", "Heading", heading))
                        .toArray(Page[]::new));
    }

    static String password() {
        return adminPassword();
    }

    static Api api() {
        return admin();
    }

    protected static String idAt(String path) {
        return admin().item(path).path("id").asString();
    }

    /** The value of a picture field, for one of the sample's pictures. */
    protected static String picture(String name) {
        return "<image mediaid=\"{" + idAt("/media library/Aspen/" + name).toUpperCase(Locale.ROOT) + "}\" />";
    }

    protected static Editor editor() {
        return new Editor(browser(), waiting(), baseUrl());
    }

    protected static Editor edit(Page page) {
        return editor().open(page, "admin", adminPassword());
    }

    protected static void awaitValue(Page page, String field, String value) {
        Editor.eventually(() -> assertThat(page.value(field)).isEqualTo(value));
    }

    protected static void awaitComponents(Page page, String... names) {
        Editor.eventually(() -> assertThat(page.components("en")).containsExactly(names));
    }

    protected static void assertQuietConsole() {
        assertThat(browserConsole())
                .filteredOn(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .extracting(LogEntry::getMessage)
                .isEmpty();
    }
}
