package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The choices in the dialog that publishes, and the Releases application. */
@Tag("slow")
class ReleasesIT extends EditorJourney {
    @Test
    void theDialogCountsWhatItListsAndSharedContentCanBeLeftOut() {
        Page shared = page().content("Teaser", "Heading", "Before");
        Page other = page("Title", "Other").showing("Teaser", shared);
        Page page = page("Title", "Old").showing("Teaser", shared);
        admin().post("/releases", Map.of("items", List.of(page.id(), other.id()), "related", true))
                .ok();
        shared.set("Heading", "After");
        page.set("Title", "New").child("Below");
        Editor editor = edit(page);

        editor.click("#publish");
        editor.awaitWords(
                ".reach",
                "This also changes 1 other page",
                other.draft().path("name").asString());
        editor.awaitText(".publishing .primary", "Publish 2 changes");
        editor.find(".publish-side select").sendKeys("This page and all");
        editor.awaitText(".publishing .primary", "Publish 3 changes");
        editor.press("Leave out");
        editor.awaitText(".publishing .primary", "Publish 2 changes");
        page.set("Title", "Unseen");
        editor.confirmPublish();

        assertThat(page.liveValue("Title") + shared.liveValue("Heading")).isEqualTo("NewBefore");
    }

    @Test
    void oneLanguageIsPublishedAndThePageIsTakenOffAgain() {
        Page page = page("Title", "Old").published();
        admin().patch("/items/" + page.id() + "?language=da", Map.of("fields", Map.of("Title", "Dansk")))
                .ok();
        Editor editor = edit(page.set("Title", "New"));

        editor.click("#publish");
        editor.click(".publish-languages > :first-child");
        editor.confirmPublish();
        assertThat(page.liveValue("Title")).isEqualTo("Old");
        assertThat(admin().get("/items/" + page.id() + "?state=live&language=da")
                        .json()
                        .at("/fields/Title/value")
                        .asString())
                .isEqualTo("Dansk");

        editor.command("Take off the site");
        editor.awaitText(".publishing .primary", "Take off 1 item");
        editor.confirmPublish();
        editor.awaitText("#live-status", "Taken off the site");
        assertThat(visitor().page(page.url()).status()).isEqualTo(404);
    }

    @Test
    void pagesAreGatheredInABundleThatIsScheduledPreviewedAndThenPublishedAtOnce() {
        Page first = page("Title", "First");
        Page second = first.child("Second");
        String name = "Autumn " + first.id().substring(0, 8);
        Editor editor = edit(first);
        editor.command("Add to a bundle");
        editor.find("dialog form");
        browser().findElements(By.xpath("//label[contains(., 'A new bundle')]")).forEach(WebElement::click);
        editor.find("dialog input[type=text]").sendKeys(name, Keys.ENTER);
        editor.awaitWords("#toast", name);
        browser().get(baseUrl() + second.editorPath());
        editor.awaitEditable();
        editor.command("Add to a bundle");
        editor.click(By.xpath("//label[contains(., '" + name + "')]"));
        editor.press("Add page");
        editor.press("Open the bundle");

        editor.awaitWords(".publish-lists", "Second");
        editor.press("Schedule…");
        editor.click("dialog .primary");
        editor.awaitWords(".desk-actions", "Cancel the schedule");
        String preview = editor.find(".desk-heading :is(a, button)").getText();
        assertThat(preview).isEqualTo("Preview the site then");
        second.set("Title", "Later");
        editor.click(".desk-actions .primary:enabled");
        editor.click("dialog .primary");

        editor.awaitText(".desk-heading h2", name);
        editor.awaitWords("#toast", "Published");
        assertThat(first.liveValue("Title") + second.liveValue("Title")).isEqualTo("FirstSecond");
    }

    @Test
    void anOldReleaseShowsItsDifferencesAndIsRestoredAfterWhatThatUndoesIsNamed() {
        Page page = page("Title", "One").published();
        long old = release(page.set("Title", "Two"), "The second");
        release(page.set("Title", "Three"), "The third");
        Editor editor = Newsroom.visit("admin", "/pando/releases?release=" + old);
        editor.awaitText(".change-differences del", "One");
        editor.awaitText(".change-differences ins", "Two");

        editor.press("Roll back this release");
        editor.awaitWords("#complaint", "later releases changed");
        editor.press("Return all sites");
        editor.awaitWords(".stepping .changes", "The third");
        editor.press("Undo 1 release");
        editor.awaitWords("#toast", "All sites are as they were");
        assertThat(page.liveValue("Title")).isEqualTo("Two");

        editor.click("#toast button");
        Editor.eventually(() -> assertThat(page.liveValue("Title")).isEqualTo("Three"));
    }

    @Test
    void aReviewLinkShowsTheDraftToAnyoneUntilItIsWithdrawn() {
        Editor editor = edit(page("Title", "For your eyes"));
        editor.command("Share for review");
        editor.press("Make a link");
        editor.find(".share-links button");
        String link = editor.find(".sharing input").getDomProperty("value");
        assertThat(visitor().page(link).ok().html().select("h1").text()).isEqualTo("For your eyes");

        editor.press("Withdraw");

        Editor.eventually(() -> assertThat(visitor().page(link).text()).contains("has expired or has been withdrawn"));
    }

    private static long release(Page page, String note) {
        return admin().post("/releases", Map.of("items", List.of(page.id()), "note", note))
                .ok()
                .json()
                .path("release")
                .asLong();
    }
}
