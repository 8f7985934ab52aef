package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

/** A page that another follows, from the page editor. */
class LinkedCopiesIT extends EditorJourney {
    private final Page source = page("Title", "First");
    private final Page copy = new Page(
            admin(),
            admin().post(
                            "/items/" + source.id() + "/clone",
                            Map.of("parent", page("Title", "Abroad").id()))
                    .ok()
                    .json()
                    .path("id")
                    .asString());

    @BeforeEach
    void publishBoth() {
        publish(source, copy);
    }

    private static void publish(Page... pages) {
        admin().post("/releases", Map.of("items", Stream.of(pages).map(Page::id).toList()))
                .ok();
    }

    @Test
    void aCopyThatWasLeftBehindIsOfferedThoughThePageIsLive() {
        source.set("Title", "Second");
        publish(source);
        Editor editor = edit(source);

        editor.click("#publish");
        editor.click(By.xpath("//dialog//label[contains(., 'linked cop')]"));
        editor.awaitWords("dialog .primary", "Publish 1");
        editor.awaitWords("dialog", "Page · Aspen · Title");
        editor.click("dialog .primary");

        Editor.eventually(
                () -> assertThat(visitor().page(copy.url()).html().title()).startsWith("Second"));
    }

    @Test
    void aCopyIsDeletedAndTakenOffWithItsPageIfTheAuthorSaysSo() {
        String address = copy.url();
        Editor editor = edit(source);

        editor.command("Delete page");
        editor.click(By.xpath("//dialog//label[contains(., 'Also delete its linked copy')]"));
        editor.click("dialog .primary");
        editor.press("Take it off the site");
        editor.awaitWords("#still-live", "is off the site.");

        assertThat(admin().get("/items/" + copy.id()).status()).isEqualTo(404);
        assertThat(visitor().page(address).status()).isEqualTo(404);
    }

    @Test
    void aScriptSaysWhetherTheCopyGoes() {
        admin().send("DELETE", "/-/api/v1/items/" + source.id() + "?clones=true", new byte[0])
                .ok();

        assertThat(admin().get("/items/" + copy.id()).status()).isEqualTo(404);
    }
}
