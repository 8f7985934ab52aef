package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Rich text with the shell's dialogs. The editor itself has its journeys in the package richtext. */
@Tag("slow")
class RichTextInPlaceIT extends EditorJourney {
    @Test
    void selectedWordsBecomeALinkToAPageAndAPictureComesFromTheLibrary() {
        Page page = page("Body", "<p>Our timber</p>");
        Editor editor = edit(page);

        editor.append(page.field("Body"), ".");
        editor.canvas().press("[data-tool=picture]");
        editor.press("Log pile");
        editor.press("Use picture");
        editor.awaitNoDialog();
        Editor.eventually(() -> assertThat(page.value("Body"))
                .contains("src=\"-/media/" + bare("/media library/Aspen/Log pile") + ".ashx\""));
        editor.chord(Keys.CONTROL, Keys.HOME);
        editor.chord(Keys.SHIFT, Keys.ARROW_RIGHT.toString().repeat(3));
        editor.canvas().press("[data-tool=link]");
        editor.press("Timber");
        editor.press("Use link");

        Editor.eventually(() -> assertThat(page.value("Body"))
                .startsWith("<p><a href=\"~/link.aspx?_id=" + bare("/content/Aspen/Home/Timber")
                        + "&amp;_z=z\">Our</a> timber."));
        editor.publish();
        Document live = visitor().page(page.url()).html();
        assertThat(live.select(".rich-text a").attr("href")).isEqualTo("/timber");
        assertThat(live.select(".rich-text img").attr("src")).startsWith("/-/media/aspen/log-pile.svg?v=");
        assertQuietConsole();
    }

    @Test
    void theSourceViewTakesHtmlAndTheServerTakesItsScriptOut() {
        Page page = page("Body", "<p>Plain</p>");
        Editor editor = edit(page);

        editor.canvas().click(page.field("Body"));
        editor.canvas().press("[data-tool=source]");
        editor.find("dialog textarea")
                .sendKeys(Keys.chord(Keys.CONTROL, "a"), "<h2 onclick=\"steal()\">Safe</h2><script>steal()</script>");
        editor.press("Use this HTML");

        awaitValue(page, "Body", "<h2>Safe</h2>");
        editor.keys(Keys.ESCAPE);
        editor.canvas().awaitTexts(".rich-text h2", "Safe");
    }

    @Test
    void theSitesOwnButtonListsThePopUpsOfThePageAndInsertsAButtonForOne() {
        Page page = page("Title", "Offers", "Body", "<p>Come and stay.</p>");
        Editor editor = edit(page);
        editor.add("Modal");
        editor.fill("Heading", "Winter prices");

        editor.append(page.field("Body"), " ");
        editor.canvas().press("[data-tool='" + idAt("/system/Settings/Starter/Buttons/Pop-up") + "']");
        editor.awaitWords("dialog [data-field=Pop-up]", "Winter prices");
        editor.fill("Text", "Prices <now>");
        editor.press("Apply");
        Editor.eventually(() -> assertThat(page.value("Body")).contains("Prices &lt;now&gt;</a>"));
        editor.publish();

        browser().get(page.url());
        editor.click(".rich-text a.button");
        editor.awaitText("dialog[open] h2", "Winter prices");
    }

    @Test
    void aFieldHasTheToolbarOfItsProfileAlsoInThePanel() {
        Page page = page("Title", "Profiles");
        Page feature = page.content("Feature", "Text", "<p>Short</p>");
        Editor editor = edit(page.showing("Feature", feature));

        editor.canvas().click(feature.field("Text"));
        editor.canvas().with(Canvas.chrome("[data-tool=bold]"), WebElement::isDisplayed);
        assertThat(editor.canvas().countChromes("[data-tool=table]")).isZero();

        editor.control("Text").click();
        editor.find(".rich-area[contenteditable]");
        editor.keys(" and sweet");
        editor.press("Done");
        awaitValue(feature, "Text", "<p>Short and sweet</p>");
        editor.canvas().awaitTexts(".feature .rich-text", "Short and sweet");
        assertQuietConsole();
    }

    private static String bare(String path) {
        return idAt(path).replace("-", "").toUpperCase(Locale.ROOT);
    }
}
