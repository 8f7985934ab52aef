package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Each type of field is changed where it shows. */
@Tag("slow")
class FieldChromesIT extends EditorJourney {
    @Test
    void aPictureIsUploadedBesideItsPlaceWithATextForThisUse(@TempDir Path folder) throws IOException {
        Page page = page("Title", "Pictures");
        Path file = folder.resolve("Frost " + page.id() + ".png");
        ImageIO.write(new BufferedImage(60, 40, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
        Path disguised = Files.writeString(folder.resolve("notes.png"), "These are only words.");
        Editor editor = edit(page);

        editor.canvas().awaitChrome(".prompt", "Add picture");
        editor.canvas().press(".prompt");
        editor.find(".media-tile");
        editor.find("dialog [type=file]").sendKeys(disguised.toString());
        editor.awaitWords(".media-shelf .form-error", "is not what its name says");
        editor.find("dialog [type=file]").sendKeys(file.toString());
        editor.awaitWords(".media-tile[aria-pressed=true]", "Frost");
        editor.find(".media-picker .field .input").sendKeys("Frost on \"glass\" & wood");
        editor.press("Use picture");

        awaitAttribute(editor, page.field("Picture"), "alt", "Frost on \"glass\" & wood");
        Editor.eventually(() -> assertThat(editor.<String>inFrame(
                        page.field("Picture"), picture -> picture.getDomProperty("naturalWidth")))
                .isEqualTo("60"));
        editor.publish();
        String address = visitor().page(page.url()).html().select("main img").attr("src");
        assertThat(visitor().page(address).ok().bytes()).isEqualTo(Files.readAllBytes(file));
    }

    @Test
    void aPictureFromTheLibraryIsMarkedAsDecorationAndRemoved() {
        Page page = page("Picture", picture("Log pile"));
        Editor editor = edit(page);

        editor.canvas().click(page.field("Picture"));
        editor.keys(Keys.ENTER);
        editor.press("Tree rings");
        editor.click(".media-picker .check");
        editor.press("Use picture");

        awaitAttribute(editor, page.field("Picture"), "alt", "");
        assertThat(page.value("Picture"))
                .containsIgnoringCase(idAt("/media library/Aspen/Tree rings"))
                .contains("decorative=\"1\"");

        editor.canvas().press(".stack .card button");
        editor.press("Remove");
        awaitValue(page, "Picture", "");
        editor.canvas().awaitChrome(".prompt", "Add picture");
        assertQuietConsole();
    }

    @Test
    void aLinkLeadsToAPageOrAnAddressAndNeverToScript() {
        Page page = page("Title", "Links");
        Page card = page.content("Teaser");
        Editor editor = edit(page.showing("Teaser", card));

        editor.canvas().click(card.field("Link"));
        editor.find(".link-pane input").sendKeys("timb");
        editor.awaitWords(".item-tree", "/Aspen/Home");
        editor.click(".item-tree .name[data-id='" + idAt("/content/Aspen/Home/Timber") + "']:has(.pi-file)");
        editor.find(".link-picker .dialog-body > .field .input").sendKeys("Boards & beams");
        editor.press("Use link");
        awaitAttribute(editor, card.field("Link"), "href", "/timber");
        assertThat(editor.shown(card.field("Link"))).isEqualTo("Boards & beams");

        editor.canvas().press(".stack .card button");
        editor.press("Address");
        editor.find(".link-pane input").sendKeys("javascript:alert(1)", Keys.ENTER);
        editor.awaitText(".link-picker .form-error", "An address can’t run script.");
        editor.find(".link-pane input").sendKeys(Keys.chord(Keys.CONTROL, "a"), "mill@aspen.example", Keys.ENTER);
        awaitAttribute(editor, card.field("Link"), "href", "mailto:mill@aspen.example");
        assertQuietConsole();
    }

    @Test
    void aDateAndAListArePickedWhereTheyShow() {
        Page page = Workshop.page();
        Page all = page.content(Workshop.KINDS, "When", "20260301T000000Z");
        Editor editor = edit(page.showing(Workshop.ALL_KINDS, all));

        editor.canvas().click(all.field("When"));
        editor.keys(Keys.ENTER);
        editor.find("dialog [type=date]").sendKeys("12242026");
        editor.press("Done");
        editor.canvas().awaitTexts("time", "December 24, 2026");

        editor.canvas().click(all.field("Pages"));
        editor.press("Timber");
        editor.press("About");
        editor.click("[aria-label='Move About up']");
        editor.press("Use this list");
        editor.canvas().awaitTexts(".all-kinds li", "About", "Timber");
        assertQuietConsole();
    }

    @Test
    void everyOtherTypeHasItsControlAndABadValueIsKeptWithTheReason() {
        Page page = Workshop.page();
        Page all = page.content(Workshop.KINDS);
        Editor editor = edit(page.showing(Workshop.ALL_KINDS, all));
        editor.select("All Kinds");

        editor.fill("Count", "12 logs");
        editor.awaitText("#save-state", "Not saved");
        editor.awaitWords("[data-field=Count] .finding", "Count");
        assertThat(editor.control("Count").getDomProperty("value")).isEqualTo("12 logs");
        editor.fill("Count", "12");
        editor.canvas().awaitTexts(".count", "12");

        editor.control("Open").click();
        editor.click("[data-field=Tone] option[value=Dark]");
        editor.control("Related").click();
        editor.press("Journal");
        editor.press("Use this");
        editor.press("Add a pair");
        editor.find("[data-field=Pairs] [aria-label=Name]").sendKeys("size & kind", Keys.TAB, "2 m");

        awaitValue(all, "Pairs", "size%20%26%20kind=2%20m");
        assertThat(all.value("Open")).isEqualTo("1");
        assertThat(all.value("Tone")).isEqualTo("Dark");
        assertThat(all.value("Related")).containsIgnoringCase(idAt("/content/Aspen/Home/Journal"));
    }

    @Test
    void aChromeNamesTheOriginAndOneClickResetsIt() {
        Page page = Workshop.page();
        Page all = page.content(Workshop.KINDS);
        Editor editor = edit(page.showing(Workshop.ALL_KINDS, all));

        editor.canvas().click(all.field("Motto"));
        editor.awaitChrome("Motto", "Default for Kinds");
        editor.replace(all.field("Motto"), "Mine");
        editor.awaitChrome("Default for Kinds, changed here");
        editor.awaitWords("[data-field=Motto]", "Changed here", "“Slow wood”");
        editor.canvas().press(".stack .card button");

        editor.canvas().awaitTexts(".motto", "Slow wood");
        assertThat(all.draft().at("/fields/Motto/origin").asString()).isEqualTo("standard");
    }

    @Test
    void validationShowsWhileTypingAndTheDraftStillSaves() {
        Page page = Workshop.page();
        Page all = page.content(Workshop.KINDS);
        Editor editor = edit(page.showing(Workshop.ALL_KINDS, all));

        editor.replace(all.field("Motto"), "Far too long for a motto");

        editor.canvas().awaitChrome(".sentence.danger", "Keep the motto short.");
        editor.awaitWords("[data-field=Motto] .finding", "Keep the motto short.");
        assertThat(all.value("Motto")).isEqualTo("Far too long for a motto");
        editor.awaitText("#checks-count", "1");
    }

    @Test
    void thePanelAndThePageFollowEachOther() {
        Page page = page("Title", "Old");
        Editor editor = edit(page);

        editor.replace(page.field("Title"), "From the page");
        Editor.eventually(() ->
                assertThat(editor.control("Title").getDomProperty("value")).isEqualTo("From the page"));
        editor.fill("Title", "From the panel");

        editor.canvas().awaitTexts("h1", "From the panel");
        awaitValue(page, "Title", "From the panel");
    }

    @Test
    void aFieldThatIsNotTouchedGoesOnFallingBack() {
        Page page = page("Title", "Forest", "Body", "<p>Trees</p>");
        Editor editor = edit(page);
        editor.switchTo("da");

        editor.canvas().click(page.field("Title"));
        editor.awaitChrome("Title", "Shows English");
        editor.replace(page.field("Body"), "Skov");
        Editor.eventually(() ->
                assertThat(page.in("da").at("/fields/Body/value").asString()).isEqualTo("<p>Skov</p>"));
        page.set("Title", "Woodland");

        editor.canvas().awaitTexts("h1", "Woodland");
        assertThat(page.in("da").at("/fields/Title/origin").asString()).isEqualTo("fallback");
        assertThat(page.value("Body")).isEqualTo("<p>Trees</p>");
    }

    private static void awaitAttribute(Editor editor, By field, String name, String value) {
        Editor.eventually(() -> assertThat(editor.<String>inFrame(field, element -> element.getDomAttribute(name)))
                .isEqualTo(value));
    }
}
