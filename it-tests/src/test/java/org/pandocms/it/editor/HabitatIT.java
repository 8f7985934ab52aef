package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.pandocms.it.harness.SharedData;

/** The editor on imported pages, for which no view has been written. */
@Tag("slow")
class HabitatIT extends EditorJourney {
    private static boolean imported;

    private Page page;
    private Editor editor;

    /** A copy, since other journeys read the imported site. */
    @BeforeEach
    void openACopyOfAPage() {
        Path files = SharedData.folder("habitat");
        if (!imported) {
            var outcome = runImport(files, "--publish");
            assertThat(outcome.exitCode()).as(outcome.output()).isZero();
            imported = true;
        }
        var copy = Map.of(
                "parent",
                "/content/Habitat/Home",
                "name",
                "Copy " + UUID.randomUUID().toString().substring(0, 8));
        page = new Page(
                admin(),
                admin().post("/items/" + idAt("/content/Habitat/Home/About Habitat") + "/copy", copy)
                        .ok()
                        .json()
                        .path("id")
                        .asString());
        editor = edit(page);
    }

    @AfterEach
    void removeTheCopy() {
        if (page != null) {
            browser().get("about:blank");
            admin().send("DELETE", "/-/api/v1/items/" + page.id(), new byte[0]).ok();
            admin().post("/releases", Map.of("unpublish", List.of(page.id()))).ok();
        }
    }

    @Test
    void itsTextIsEditedAndUndoneToTheByte() {
        editor.canvas().awaitChrome(".tags", "No view yet");
        By body = By.cssSelector("main .generic-rich-text[data-pando-field^='" + page.id() + "']");
        String field = editor.inFrame(body, element -> element.getDomAttribute("data-pando-field"))
                .substring(37);
        String before = valueOf(field);

        editor.append(body, " Indeed.");
        Editor.eventually(() -> assertThat(valueOf(field).replace(" Indeed.", ""))
                .isEqualTo(before)
                .isNotEqualTo(valueOf(field)));
        editor.undo();

        Editor.eventually(() -> assertThat(valueOf(field)).isEqualTo(before));
        assertQuietConsole();
    }

    @Test
    void aContainerWithStaticKeysIsDuplicatedMovedAndRemovedWithAllInsideIt() {
        List<String> before = editor.canvas().texts("main .generic-text, main .generic-page");
        int components = page.layout().path("components").size();
        String container = (String)
                editor.canvas()
                        .run(
                                "return document.querySelector('main [data-pando-component]:has([data-pando-component])').dataset.pandoComponent");
        editor.click("#outline [data-uid='" + container + "']");

        editor.keys("d");
        waiting().until(shell -> !editor.selected().equals(container));
        int copied = page.layout().path("components").size() - components;
        assertThat(copied).isGreaterThan(1);
        editor.chord(Keys.ALT, Keys.ARROW_UP);
        editor.awaitSaved();
        assertThat(editor.canvas()
                        .run("return document.querySelectorAll('[data-pando-component=\"" + editor.selected()
                                + "\"] [data-pando-component]').length"))
                .isEqualTo(copied - 1L);
        editor.keys(Keys.DELETE);

        editor.canvas().awaitTexts("main .generic-text, main .generic-page", before.toArray(String[]::new));
        Editor.eventually(
                () -> assertThat(page.layout().path("components").size()).isEqualTo(components));
        assertQuietConsole();
    }

    @Test
    void oneOfItsComponentsIsAddedWhereItsSettingsAllowFilledAndPublished() {
        editor.click("#outline [data-uid='"
                + editor.canvas()
                        .run(
                                "return document.querySelector('[data-pando-area^=col-narrow] > [data-pando-component]').dataset.pandoComponent")
                + "']");
        editor.click("#add-component");
        editor.awaitWords(".gallery-notes", "not allowed here");
        editor.take("Content Teaser with Summary");

        editor.fill("TeaserTitle", "Made in Pando");
        editor.publish();

        assertThat(visitor().page(page.url()).ok().html().select("h2").eachText())
                .contains("Made in Pando");
        assertQuietConsole();
    }

    private String valueOf(String field) {
        return page.draft()
                .path("fields")
                .valueStream()
                .filter(each -> each.path("id").asString().equals(field))
                .findFirst()
                .orElseThrow()
                .path("value")
                .asString();
    }
}
