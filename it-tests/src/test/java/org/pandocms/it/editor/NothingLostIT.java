package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** Undo, discarding, working offline, and working together. */
class NothingLostIT extends EditorJourney {
    private static final String HEADINGS = "main h1, main .card h3";

    @Test
    void undoAndRedoGoAcrossFieldsAndLayoutAndOutlastAReload() {
        Page page = cards("One", "Two");
        Editor editor = edit(page);
        editor.replace(page.field("Title"), "New");
        editor.awaitText("#live-status", "Never published");
        awaitValue(page, "Title", "New");
        editor.keys(" title");
        editor.select("One");
        editor.chord(Keys.ALT, Keys.ARROW_DOWN);
        editor.keys(Keys.DELETE);
        awaitComponents(page, "Page Intro", "Teaser");
        editor.awaitSaved();
        browser().navigate().refresh();
        editor.awaitEditable();

        editor.chord(Keys.CONTROL, "z");
        editor.canvas().awaitTexts(HEADINGS, "New title", "Two", "One");
        editor.chord(Keys.CONTROL, "zz");
        editor.canvas().awaitTexts(HEADINGS, "Cards", "One", "Two");
        editor.find("#undo[aria-disabled=true]");
        editor.chord(Keys.CONTROL, "yyy");

        editor.canvas().awaitTexts(HEADINGS, "New title", "Two");
        assertThat(page.value("Title")).isEqualTo("New title");
        assertQuietConsole();
    }

    @Test
    void undoInAFieldTakesBackItsTypingAndThenWhatCameBefore() {
        Page page = page("Title", "Old", "Body", "<p>Text</p>");
        Editor editor = edit(page);
        editor.replace(page.field("Title"), "New");
        editor.append(page.field("Body"), "!");
        awaitValue(page, "Body", "<p>Text!</p>");

        editor.chord(Keys.CONTROL, "z");
        awaitValue(page, "Body", "<p>Text</p>");
        assertThat(page.value("Title")).isEqualTo("New");
        editor.chord(Keys.CONTROL, "z");

        editor.canvas().awaitTexts("h1", "Old");
    }

    @Test
    void discardingReturnsThePageAndItsContentToWhatIsLiveAndCanBeUndone() {
        Page page = cards("One");
        Editor editor = edit(page);
        editor.publish();
        editor.replace(page.field("Title"), "Draft");
        editor.replace(By.cssSelector(".card h3"), "Changed");
        editor.add("Quote");

        editor.click("#page-menu");
        editor.press("Discard my changes");
        editor.canvas().awaitTexts(HEADINGS, "Cards", "One");
        editor.awaitText("#live-status", "Live");
        assertThat(page.components("en")).doesNotContain("Quote");

        editor.click("#toast button");
        editor.canvas().awaitTexts(HEADINGS, "Draft", "Changed");
        awaitComponents(page, "Page Intro", "Teaser", "Quote");
        assertQuietConsole();
    }

    @Test
    void offlineEditsWaitShowAndAreSentAfterwards() {
        Page page = cards("One", "Two");
        Editor editor = edit(page);

        offline(() -> {
            editor.replace(page.field("Title"), "Written offline");
            editor.select("One");
            editor.chord(Keys.ALT, Keys.ARROW_DOWN);
            editor.keys(Keys.DELETE);
            editor.awaitText("#save-state", "Offline, 3 edits waiting");
            editor.undo();
            editor.awaitText("#save-state", "Offline, 2 edits waiting");
            editor.canvas().awaitTexts(HEADINGS, "Written offline", "Two", "One");
        });

        editor.awaitSaved();
        editor.publish();
        assertThat(visitor().page(page.url()).html().select(HEADINGS).eachText())
                .containsExactly("Written offline", "Two", "One");
    }

    @Test
    void editsMadeWhileSignedOutOutlastTheTab() {
        Page page = page("Title", "Old");
        Editor editor = edit(page);
        browser().executeCdpCommand("Network.clearBrowserCookies", Map.of());

        editor.replace(page.field("Title"), "Kept by the browser");
        editor.awaitText("#save-state", "Signed out, 1 edit waiting");
        browser().get(baseUrl() + "/-/health");
        assertThat(page.value("Title")).isEqualTo("Old");
        edit(page);

        awaitValue(page, "Title", "Kept by the browser");
        editor.canvas().awaitTexts("h1", "Kept by the browser");
    }

    @Test
    void anEditWhoseAnswerIsLostIsNotMadeTwice() {
        Page page = cards("One");
        Editor editor = edit(page);
        editor.select("One");
        browser().executeScript("""
                const real = window.fetch;
                window.fetch = async (address, request) => {
                  const answer = await real(address, request);
                  if (!address.endsWith('/change')) return answer;
                  window.fetch = real;
                  throw new TypeError('The answer was lost');
                };
                """);

        editor.keys("d");

        editor.awaitWords("#save-state", "1 edit waiting");
        editor.awaitSaved();
        editor.canvas().awaitTexts(HEADINGS, "Cards", "One", "One");
        assertThat(browser().findElements(By.id("complaint"))).isEmpty();
    }

    @Test
    void twoAuthorsSeeEachOtherAndEachOthersChanges() {
        Page page = cards("One", "Two");
        String name = "ann" + page.id().substring(0, 8);
        admin().post(
                        "/users",
                        Map.of("name", name, "password", "one root, many trees", "roles", List.of("sitecore\\Author")))
                .ok();
        Editor editor = edit(page);
        String first = browser().getWindowHandle();
        editor.replace(page.field("Title"), "Both");

        // Another host name has other cookies.
        browser().switchTo().newWindow(WindowType.WINDOW);
        String second = browser().getWindowHandle();
        try {
            Editor other = new Editor(
                            browser(),
                            waiting(),
                            URI.create("http://127.0.0.1:" + baseUrl().getPort()))
                    .open(page, name, "one root, many trees");
            other.awaitWords("#people", "admin is here");
            other.canvas().awaitTexts("h1", "Both");
            other.replace(By.cssSelector(".card h3"), "Hers");
            other.keys(Keys.ESCAPE);
            other.canvas().press("[data-command=down]");

            browser().switchTo().window(first);
            editor.awaitWords("#people", name + " is here");
            editor.canvas().awaitTexts(HEADINGS, "Both", "Two", "Hers");
            editor.canvas().run("document.querySelector('main > :last-child').scrollIntoView({behavior: 'instant'})");
            editor.canvas().awaitChrome(".tags", name);
        } finally {
            browser().switchTo().window(second).close();
            browser().switchTo().window(first);
        }
        editor.awaitText("#people", "");
    }

    @Test
    void aConflictShowsBothValuesAndEitherCanWin() {
        Page page = page("Title", "Start", "Body", "<p>Start</p>");
        Editor editor = edit(page);
        editor.append(page.field("Body"), "!");
        awaitValue(page, "Body", "<p>Start!</p>");

        offline(() -> {
            editor.replace(page.field("Title"), "My title");
            editor.replace(page.field("Body"), "My body");
            page.set("Title", "Their title", "Body", "<p>Their <b>body</b></p>", "Summary", "No conflict");
        });

        editor.awaitText("#conflict .mine blockquote", "My title");
        editor.awaitText("#conflict .theirs blockquote", "Their title");
        editor.awaitText("#save-state", "Not saved");
        editor.click("#publish");
        editor.awaitWords("#complaint", "Some of your text is not saved yet");
        editor.press("Keep mine");
        awaitValue(page, "Title", "My title");
        editor.awaitText("#conflict .theirs blockquote", "Their body");
        editor.press("Use theirs");
        editor.canvas().awaitTexts("main .rich-text, main .lead", "No conflict", "Their body");
        editor.append(page.field("Body"), "!");
        awaitValue(page, "Body", "<p>Their <b>body!</b></p>");
    }

    /** The shell's requests fail, as they do without a network. */
    private static void offline(Runnable meanwhile) {
        browser()
                .executeScript(
                        "window.online = window.fetch; window.fetch = () => Promise.reject(new TypeError('Offline'))");
        meanwhile.run();
        browser().executeScript("window.fetch = window.online; dispatchEvent(new Event('online'))");
    }
}
