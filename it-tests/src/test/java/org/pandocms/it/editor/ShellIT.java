package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The tree, the page's panel, languages, checks and versions. */
@Tag("slow")
class ShellIT extends EditorJourney {
    @Test
    void aPageIsMadeFromAStarterRenamedMovedAndDeleted() {
        Page parent = page("Title", "Parent");
        Page sibling = parent.child("Sibling");
        Editor editor = edit(parent);

        editor.click("#new-page");
        editor.click(By.xpath("//dialog//label[contains(., 'Landing page')]"));
        editor.find("dialog .input").sendKeys("Sibling", Keys.ENTER);
        editor.awaitWords("dialog .form-error", "Sibling");
        editor.find("dialog .input").sendKeys(Keys.chord(Keys.CONTROL, "a"), "Spring", Keys.ENTER);
        editor.canvas().awaitTexts(".hero h1", "Spring");
        Page made = new Page(admin(), idAt(parent.path() + "/Spring"));

        editor.command("Rename page");
        editor.find("dialog .input").sendKeys("Summer", Keys.ENTER);
        editor.awaitText(".tree-row[aria-current=true]", "Summer");

        editor.dragInto(".tree-row[aria-current=true]", "[data-item='" + sibling.id() + "']");
        editor.awaitWords(".page-path", "Sibling");
        assertThat(made.path()).isEqualTo(sibling.path() + "/Summer");

        editor.awaitEditable();
        editor.publish();
        String address = made.url();
        editor.find(".tree-row[aria-current=true] [data-status=LIVE]");
        editor.command("Delete page");
        editor.press("Take it off the site");
        editor.awaitWords("#still-live", "Summer is off the site.");
        assertThat(visitor().page(address).status()).isEqualTo(404);
        editor.click("#toast button");
        editor.awaitOpen(made.id(), "en");
    }

    @Test
    void aPageIsMovedWithoutAMouse() {
        Page parent = page("Title", "Parent");
        Page first = parent.child("Alder " + parent.id().substring(0, 8));
        Page second = parent.child("Birch");
        Editor editor = edit(second);

        editor.command("Move page");
        editor.find("dialog .search input").sendKeys("alder " + parent.id().substring(0, 8));
        editor.click(".item-tree > :only-child [data-id='" + first.id() + "']");
        editor.press("Before it");
        editor.press("Move page");

        Editor.eventually(() -> assertThat(admin().get("/items/" + parent.id() + "/children")
                        .json()
                        .at("/items/0/id")
                        .asString())
                .isEqualTo(second.id()));
    }

    @Test
    void thePagesUnseenFieldsFeedItsSearchAndSharePreviews() {
        Page page = page("Title", "Cabins", "Picture", picture("Log pile"));
        Editor editor = edit(page);

        editor.fill("Search Title", "Cabins by the lake");
        editor.fill("Search Description", "Three of them.");

        editor.awaitWords(".search-preview", "Cabins by the lake", "Three of them.");
        assertThat(editor.find(".share-preview img").getDomAttribute("src")).startsWith("/-/media/aspen/log-pile.svg");
        editor.control("__No index").click();
        awaitValue(page, "__No index", "1");
        assertQuietConsole();
    }

    @Test
    void thePageIsShownAtADevicesWidthAndThePanelsResizeAndFold() {
        Editor editor = edit(page("Title", "Widths"));

        editor.click("[data-command=phone]");
        editor.awaitText("#zoom", "390 px · 100%");
        assertThat(editor.canvas().run("return innerWidth")).isEqualTo(390L);

        new Actions(browser())
                .dragAndDropBy(editor.find(".ui-splitter-gutter-handle"), 70, 0)
                .perform();
        assertThat(editor.find(".left-panel").getSize().width).isBetween(290, 320);
        editor.click("[data-command=desktop]");
        editor.click("#toggle-left");
        editor.click("#toggle-right");
        editor.awaitWords("#zoom", "100%");
    }

    @Test
    void aClickSelectsALinkAndCtrlClickAndPreviewFollowItInTheEditor() {
        Page page = page("Title", "Start");
        Editor editor = edit(page);
        By link = By.cssSelector("header a.button[data-pando-field]");

        editor.canvas().click(link);
        editor.awaitChrome("Link");
        editor.awaitOpen(page.id(), "en");
        editor.canvas()
                .over(link, 0.5, 0.5)
                .keyDown(Keys.CONTROL)
                .click()
                .keyUp(Keys.CONTROL)
                .perform();
        editor.awaitOpen(idAt("/content/Aspen/Home/Cabins"), "en");

        editor.click("#preview");
        editor.find("#page-frame[data-editable=false]");
        assertThat(editor.canvas().texts("[data-pando-field]")).isEmpty();
        editor.canvas().click("header a[href^='/timber']");
        editor.awaitOpen(idAt("/content/Aspen/Home/Timber"), "en");
        editor.press("Back to editing");
        editor.awaitEditable();
        assertQuietConsole();
    }

    @Test
    void theLanguageBarTellsWhatFallsBackIsMissingOrIsBehind() {
        Page page = cards("One");
        Editor editor = edit(page);
        editor.awaitWords("#languages", "Danish", "shows English", "Arabic", "missing");

        editor.switchTo("ar");
        editor.press("Start from a copy of English");
        editor.canvas().awaitTexts("html[dir=rtl] .card h3, .card h3", "One");
        editor.awaitText("#languages [aria-current=true]", "Arabic");

        page.set("Title", "Newer");
        editor.awaitWords("#languages [aria-current=true]", "behind English");
        editor.press("Mark as up to date");
        editor.awaitText("#languages [aria-current=true]", "Arabic");

        editor.switchTo("en");
        editor.awaitEditable();
        editor.add("Quote");
        editor.awaitWords("#languages", "1 part missing");
        editor.switchTo("ar");
        editor.awaitWords("#banner", "Not yet in Arabic: Quote");
        editor.click("#banner button");
        editor.press("Create in Arabic");
        editor.awaitText("#languages [aria-current=true]", "Arabic");
        assertQuietConsole();
    }

    @Test
    void thirtyLanguagesAreSearchedAndOneIsStartedEmpty() {
        Page page = Workshop.page().set("Summary", "English words");
        Editor editor = edit(page);

        editor.press("All 30");
        editor.find(".language-list input").sendKeys("swed", Keys.ENTER);
        editor.press("Start empty");

        editor.awaitOpen(page.id(), "sv");
        assertThat(editor.shown(page.field("Summary"))).isEmpty();
        assertThat(
                        browser()
                                .executeScript(
                                        "const bar = document.querySelector('.canvas-bar'); return bar.scrollWidth <= bar.clientWidth"))
                .isEqualTo(true);
    }

    @Test
    void checksPointAtThePlace() {
        String filler = "<p>Words</p>".repeat(60);
        Page page = page(
                "Title",
                "Checked",
                "Body",
                filler + "<h4>Too deep</h4><p><a href=\"#\">Nowhere</a><img src=\"/-/media/aspen/log-pile.svg\"></p>");
        Editor editor = edit(page);

        editor.awaitText("#checks-count", "3");
        editor.click("#checks-tab");
        editor.awaitWords(
                "#checks-panel",
                "“Too deep” is a heading of level 4",
                "“Nowhere” leads nowhere",
                "no alternative text");
        editor.press("“Too deep”");

        editor.canvas().with(Canvas.chrome(".outline.caution"), WebElement::isDisplayed);
        assertThat(
                        editor.canvas()
                                .run(
                                        "const {top} = document.querySelector('h4').getBoundingClientRect(); return top > 0 && top < innerHeight"))
                .isEqualTo(true);
        page.set("Body", "<h2>Mended</h2>");
        editor.awaitWords("#checks-panel", "Nothing to mend");
    }

    @Test
    void aVersionIsComparedSideBySideAndRestoredWithItsContent() {
        Page page = cards("One");
        Editor editor = edit(page);
        editor.command("Versions");
        editor.press("Keep the draft as a version");
        editor.awaitWords(".version", "Version 1");
        editor.press("Close");
        editor.replace(By.cssSelector(".card h3"), "Changed");
        editor.add("Quote");

        editor.command("Versions");
        editor.awaitText(".difference del", "One");
        editor.awaitWords(".versions-side", "Quote", "added");
        browser().switchTo().frame(editor.find("iframe[title='Version 1']"));
        editor.awaitText(".card h3", "One");
        browser().switchTo().defaultContent();
        editor.press("Restore this version");

        editor.canvas().awaitTexts(".card h3", "One");
        awaitComponents(page, "Page Intro", "Teaser");
        assertThat(page.draft().path("version").asInt()).isEqualTo(3);
        assertQuietConsole();
    }
}
