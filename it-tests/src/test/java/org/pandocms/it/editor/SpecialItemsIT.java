package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** How clones, mirrors, buckets, and protected and hidden pages show in the editor. */
class SpecialItemsIT extends EditorJourney {
    @Test
    void aCloneNamesItsSourceAndTypingOverridesOneField() {
        Page source = page("Title", "Forest", "Summary", "Quiet");
        Page clone = cloneOf(source, "follow");
        Editor editor = edit(clone);

        editor.type(clone.field("Title"), Keys.END);
        editor.awaitChrome("From Page");
        editor.replace(clone.field("Title"), "Meadow");
        awaitValue(clone, "Title", "Meadow");

        assertThat(source.value("Title")).isEqualTo("Forest");
        assertThat(clone.draft().at("/fields/Summary/origin").asString()).isEqualTo("clone");
        assertQuietConsole();
    }

    @Test
    void aMirrorAndAProtectedPageSayWhyTheyCannotBeEdited() {
        Page source = page("Title", "Forest");
        Page mirror = cloneOf(source, "mirror");
        source.set("__Read Only", "1");

        Editor editor = edit(mirror);
        awaitChrome(editor, mirror, "This is a mirror");
        browser().get(baseUrl() + source.editorPath());
        awaitChrome(editor, source, "This is protected");
    }

    @Test
    void theTreeLeavesOutHiddenPagesAndTheFoldersOfABucket() {
        Page bucket = page("Title", "News");
        admin().post("/items/" + bucket.id() + "/bucket", Map.of()).ok();
        bucket.child("Hidden story").set("__Hidden", "1");
        Page story = bucket.child("Filed story");

        Editor editor = edit(story);

        editor.find(".ui-treenode:has(> * [data-item='" + bucket.id() + "']) > ul > li > * [data-item='" + story.id()
                + "']");
        assertThat(Jsoup.parse(browser().getPageSource()).select(".tree-row").eachText())
                .contains("Filed story")
                .doesNotContain("Hidden story");
        editor.awaitEditable();
    }

    private static void awaitChrome(Editor editor, Page page, String words) {
        editor.canvas().click(page.field("Title"));
        editor.awaitChrome(words);
    }

    private static Page cloneOf(Page source, String policy) {
        var body = Map.of(
                "after",
                source.id(),
                "name",
                "Clone of " + source.draft().path("name").asString(),
                "policy",
                policy);
        return new Page(
                admin(),
                admin().post("/items/" + source.id() + "/clone", body)
                        .ok()
                        .json()
                        .path("id")
                        .asString());
    }
}
