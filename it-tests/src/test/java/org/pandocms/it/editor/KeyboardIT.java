package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.pandocms.it.harness.Axe;

/** The editor without a mouse, and as axe sees it. */
@Tag("slow")
class KeyboardIT extends EditorJourney {
    @Test
    void aComponentIsAddedFilledMovedAndPublishedByKeyboard() {
        Page page = cards("One");
        Editor editor = edit(page);

        editor.keys(Keys.F6, Keys.F6, Keys.F6);
        assertThat(browser().switchTo().activeElement().getDomAttribute("id")).isEqualTo("outline");
        editor.chord(Keys.CONTROL, "k");
        editor.keys("teaser one", Keys.ENTER);
        editor.awaitWords("#outline [aria-selected=true]", "One");
        editor.keys("a");
        editor.take("callout");
        editor.awaitChrome("Heading");
        editor.keys("Typed", Keys.TAB, "and more", Keys.ESCAPE);
        editor.canvas().with(Canvas.chrome(".plus.worded"), WebElement::isDisplayed);
        editor.chord(Keys.ALT, Keys.ARROW_UP);
        awaitComponents(page, "Page Intro", "Callout", "Teaser");
        editor.keys(Keys.ARROW_DOWN);
        editor.awaitWords("#outline [aria-selected=true]", "One");
        editor.chord(Keys.CONTROL, Keys.ENTER);
        editor.find(".publishing .primary[aria-disabled=false]:focus");
        editor.keys(Keys.ENTER);

        editor.awaitWords("#publish-report", "Published");
        assertThat(visitor().page(page.url()).html().select("main").text())
                .containsSubsequence("Typed", "and more", "One");
        assertQuietConsole();
    }

    @Test
    void thePaletteFindsPagesAndSitecoresWordsAndSingleKeysCanBeSwitchedOff() {
        Page page = cards("One");
        Editor editor = edit(page);
        editor.awaitWords("#hint", "Click any text");
        editor.press("Next tip");
        editor.press("Got it");
        editor.select("One");

        editor.keys("?");
        editor.click(".keys .check");
        editor.press("Done");
        editor.keys("d");
        editor.chord(Keys.CONTROL, "k");
        editor.keys("datasource");
        editor.awaitWords(".palette .listbox", "Use other content");
        editor.chord(Keys.CONTROL, "a");
        editor.keys("shore cab");
        editor.awaitWords(".palette [aria-selected=true]", "Shore Cabin");
        editor.keys(Keys.ENTER);

        editor.awaitOpen(idAt("/content/Aspen/Home/Cabins/Shore Cabin"), "en");
        assertThat(page.components("en")).containsExactly("Page Intro", "Teaser");
        browser().navigate().refresh();
        editor.awaitEditable();
        assertThat(editor.find("#hint").getText()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void axeFindsNothingInTheShellItsDialogsOrTheChromes(String scheme) {
        Page page = cards("One").set("Picture", picture("Log pile")).published();
        prefer(List.of(
                Map.of("name", "prefers-color-scheme", "value", scheme),
                Map.of("name", "prefers-reduced-motion", "value", "reduce")));
        try {
            Editor editor = edit(page);
            assertAccessible(editor, "#languages a");
            editor.add("Columns");
            editor.select("One");
            assertAccessible(editor, ".variant");
            editor.canvas().click(".card h3");
            editor.awaitChrome("Heading");
            assertThat(editor.canvas()
                            .<List<String>>with(
                                    By.tagName("body"), body -> Axe.violations(browser(), "[data-pando-overlay]")))
                    .isEmpty();

            editor.control("Picture").click();
            assertAccessibleAndClose(editor, ".media-tile");
            editor.control("Link").click();
            assertAccessibleAndClose(editor, ".branch .item-row");
            editor.click("#add-component");
            assertAccessibleAndClose(editor, ".gallery .option");
            editor.click("#search");
            assertAccessibleAndClose(editor, ".palette .option");
            editor.click("#page-menu");
            assertAccessibleAndClose(editor, "[role=menuitem]");
            editor.click("#new-page");
            assertAccessibleAndClose(editor, ".kind");
            editor.command("Versions");
            assertAccessibleAndClose(editor, ".difference");
            editor.command("Keyboard shortcuts");
            assertAccessibleAndClose(editor, ".keys");
            editor.switchTo("ar");
            assertAccessible(editor, ".offer button");
        } finally {
            prefer(List.of());
        }
    }

    static void prefer(List<Map<String, String>> features) {
        browser().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", features));
    }

    static void assertAccessible(Editor editor, String shown) {
        editor.find(shown);
        assertThat(Axe.violations(browser())).as(shown).isEmpty();
    }

    static void assertAccessibleAndClose(Editor editor, String shown) {
        assertAccessible(editor, shown);
        editor.keys(Keys.ESCAPE);
        editor.awaitNoDialog();
    }
}
