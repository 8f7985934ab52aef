package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.pandocms.it.harness.SharedData;

class PublishingIT extends EditorJourney {
    @Test
    void aVisitorSeesTheOldHeadingUntilItIsPublished() {
        Page page = page("Title", "Old heading").published();
        Editor editor = edit(page);
        editor.awaitText("#live-status", "Live");

        editor.replace(page.field("Title"), "New heading");
        editor.awaitText("#live-status", "Changed since publish");
        editor.awaitText("#save-state", "Saved");
        assertThat(page.value("Title")).isEqualTo("New heading");
        assertThat(headingOf(page)).isEqualTo("Old heading");

        assertThat(editor.publish()).startsWith("Published");
        assertThat(headingOf(page)).isEqualTo("New heading");
        assertThat(editor.find("#publish-report a").getDomProperty("href")).isEqualTo(page.url());
        editor.awaitText("#live-status", "Live");
        assertQuietConsole();
    }

    @Test
    void theTreeMarksAnotherPageOfWhichOnlyAPartHasChanged() {
        Page open = page("Title", "Open");
        Page changed = open.child("Changed");
        Page same = open.child("Same");
        Page teaser = changed.content("Teaser", "Heading", "Before");
        changed.showing("Teaser", teaser);
        admin().post("/releases", Map.of("items", List.of(open.id()), "subtree", true))
                .ok();
        teaser.set("Heading", "After");

        Editor editor = edit(open);

        editor.find("[data-item='" + changed.id() + "'] [data-status=CHANGED]");
        assertThat(editor.find("[data-item='" + same.id() + "'] .status-mark").getDomAttribute("data-status"))
                .isEqualTo("LIVE");
    }

    @Test
    void aHeadingOfAnImportedSiteIsEditedAndPublished() {
        var imported = runImport(SharedData.folder("habitat"), "--publish");
        assertThat(imported.exitCode()).as(imported.output()).isZero();
        Editor editor = edit(new Page(
                admin(), admin().item("/content/Habitat/Home").path("id").asString()));
        By heading = By.cssSelector("main h2[data-pando-field], main h2 [data-pando-field]");
        String old = editor.shown(heading);
        String[] marker = editor.inFrame(heading, element -> element.getDomAttribute("data-pando-field"))
                .split("/", -1);
        try {
            editor.replace(heading, "Edited on the page");
            editor.awaitText("#live-status", "Changed since publish");
            editor.awaitText("#save-state", "Saved");
            assertThat(habitatHeadings()).contains(old).doesNotContain("Edited on the page");

            assertThat(editor.publish()).startsWith("Published");
            assertThat(habitatHeadings()).contains("Edited on the page");
            assertQuietConsole();
        } finally {
            new Page(admin(), marker[0]).set(marker[1], old).published();
        }
    }

    @Test
    void publishTakesTheWordThatIsStillBeingTyped() {
        Page page = page("Title", "Old");
        Editor editor = edit(page);
        editor.awaitText("#live-status", "Never published");

        editor.append(page.field("Title"), " uninterrupted");
        editor.publish();

        assertThat(headingOf(page)).isEqualTo("Old uninterrupted");
        assertThat(browser().findElements(By.cssSelector(".notice:not(.live)"))).isEmpty();
    }

    @Test
    void anotherPageGoesAlongOnlyIfItWasEditedHereAlsoAfterAReload() {
        Page part = sharedContent("Part as it is live");
        Page edited = page("Title", "Teaser").showing("Teaser", part).published();
        Page untouched = page("Title", "Other teaser").published();
        Page page = page("Title", "Overview")
                .showing("Page Intro", edited, untouched)
                .published();
        untouched.set("Title", "Someone's unfinished work");
        part.set("Heading", "An unfinished part");
        Editor editor = edit(page);
        editor.awaitText("#live-status", "Live");

        editor.replace(edited.field("Title"), "Better teaser");
        awaitValue(edited, "Title", "Better teaser");
        editor.awaitText("#save-state", "Saved");
        browser().navigate().refresh();
        editor.awaitText("#live-status", "Changed since publish");

        editor.click("#publish");
        editor.awaitWords(".publish-lists", edited.draft().path("name").asString());
        editor.confirmPublish();
        assertThat(edited.liveValue("Title")).isEqualTo("Better teaser");
        assertThat(untouched.liveValue("Title")).isEqualTo("Other teaser");
        assertThat(part.liveValue("Heading")).isEqualTo("Part as it is live");
    }

    @Test
    void aChangedPartCountsAsAChangeOfThePageAndGoesLiveWithIt() {
        Page part = sharedContent("Before");
        Editor editor = edit(page("Title", "Whole").showing("Teaser", part).published());
        part.set("Heading", "After");

        browser().navigate().refresh();
        editor.awaitText("#live-status", "Changed since publish");
        editor.publish();

        assertThat(part.liveValue("Heading")).isEqualTo("After");
    }

    @Test
    void whatIsHeldBackIsNamed() {
        Page page = page("Title", "Secret", "__Never publish", "1");
        Editor editor = edit(page);

        editor.click("#publish");

        editor.awaitWords(
                ".publish-lists", "Held back", page.draft().path("name").asString(), "never to be published");
        editor.awaitText(".publishing .primary[aria-disabled=true]", "Nothing to publish");
    }

    private static Page sharedContent(String heading) {
        String template = admin().item("/content/Aspen/Home/Data/Three ways/Cabins")
                .path("templateId")
                .asString();
        var item = Map.of(
                "parent", page().id(), "name", "Card", "template", template, "fields", Map.of("Heading", heading));
        return new Page(
                        admin(),
                        admin().post("/items", item).ok().json().path("id").asString())
                .published();
    }

    private static String headingOf(Page page) {
        return visitor().page(page.url()).ok().html().select("h1").text();
    }

    private static List<String> habitatHeadings() {
        return visitor()
                .page("http://habitat.localhost/")
                .ok()
                .html()
                .select("h2")
                .eachText();
    }
}
