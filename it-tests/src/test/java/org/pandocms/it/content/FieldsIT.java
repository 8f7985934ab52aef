package org.pandocms.it.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.Page;

class FieldsIT extends ContentJourney {

    private static String braced(Page item) {
        return "{" + item.id().toUpperCase(Locale.ROOT) + "}";
    }

    @Test
    void everyTypeOfFieldHasAControlThatSavesIt() {
        Page woods = folder();
        Page oak = make(woods.id(), "Oak", FOLDER);
        Page elm = make(woods.id(), "Elm", FOLDER);
        String from = ":" + woods.path();
        Page item = make(
                folder().id(),
                "All",
                type(
                                "Line:Single-Line Text",
                                "Lines:Multi-Line Text",
                                "Rich:Rich Text",
                                "Count:Integer",
                                "Price:Number",
                                "Day:Date",
                                "Moment:Datetime",
                                "Tick:Checkbox",
                                "Photo:Image",
                                "Paper:File",
                                "Link:General Link",
                                "Named:Droplist" + from,
                                "Linked:Droplink" + from,
                                "Tree:Droptree" + from,
                                "Inner:Internal Link" + from,
                                "Checks:Checklist" + from,
                                "Many:Multilist" + from,
                                "Trees:Treelist" + from,
                                "Pairs:Name Value List",
                                "Odd:Unheard Of")
                        .id());
        open(item);

        Map<String, String> typed =
                Map.of("Line", "One", "Lines", "One\nTwo", "Count", "3", "Price", "2.5", "Odd", "<x/>");
        typed.forEach(editor::fill);
        editor.find("[data-field=Rich] [contenteditable=true]")
                .sendKeys("Plain ", Keys.chord(Keys.CONTROL, "b"), "bold");
        Map.of("Day", "2026-03-14", "Moment", "2026-03-14T10:30")
                .forEach((field, value) -> browser()
                        .executeScript(
                                "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
                                editor.control(field),
                                value));
        editor.control("Tick").click();
        List.of("Named", "Linked")
                .forEach(field ->
                        editor.find("[data-field=" + field + "] select").sendKeys("Oak"));
        for (String field : List.of("Tree", "Inner", "Checks", "Many", "Trees")) {
            editor.click("[data-field=" + field + "] .value-card");
            editor.click("dialog [data-id='" + elm.id() + "']");
            confirm();
        }
        for (String field : List.of("Photo", "Paper")) {
            editor.click("[data-field=" + field + "] .value-card");
            editor.find("dialog .search input").sendKeys("Log pile");
            editor.click(".media-tile[title^='Log pile']");
            confirm();
        }
        editor.click("[data-field=Link] .value-card");
        editor.click("dialog .segments button:nth-child(2)");
        editor.keys("example.org");
        confirm();
        editor.click("[data-field=Pairs] .link");
        editor.find("[data-field=Pairs] input").sendKeys("a b", Keys.TAB, "c");

        awaitValue(item, "Pairs", "a%20b=c");
        editor.awaitSaved();
        typed.forEach((field, value) -> assertThat(item.value(field)).isEqualTo(value));
        assertThat(Stream.of("Rich", "Day", "Moment", "Tick", "Named", "Linked", "Inner")
                        .map(item::value))
                .containsExactly(
                        "<p>Plain <strong>bold</strong></p>",
                        "20260314T000000Z",
                        "20260314T103000Z",
                        "1",
                        "Oak",
                        braced(oak),
                        elm.path());
        assertThat(Stream.of("Tree", "Checks", "Many", "Trees").map(item::value))
                .containsOnly(braced(elm));
        assertThat(Stream.of("Photo", "Paper").map(item::value))
                .allMatch(value -> value.contains(braced(at("/media library/Aspen/Log pile"))));
        assertThat(item.value("Link")).contains("https://example.org");
        assertAccessible();
        assertQuietConsole();
    }

    @Test
    void aValueShowsItsOriginItsFaultsAndItsDefinitionAndOthersDependOnIt() {
        Page type = type("Sale:Checkbox", "Percent:Integer", "Title:Single-Line Text");
        at(type.path() + "/Data/Percent")
                .set(
                        "Shown When",
                        "Sale",
                        "__Short description",
                        "Off the usual price",
                        "Validate Button",
                        "/system/Settings/Validation Rules/Required to publish");
        make(type.id(), "__Standard Values", type.id(), "Title", "Usual");
        Page item = make(folder().id(), "Offer", type.id());
        open(item);

        editor.awaitWords("[data-field=Title] .origin", "Default for Type");
        assertThat(browser().findElements(By.cssSelector("[data-field=Percent]")))
                .isEmpty();
        editor.control("Sale").click();
        editor.awaitWords("[data-field=Percent] .field-notes", "Off the usual price", "Percent");
        editor.awaitWords("#screen .to-fix", "1 to fix");
        editor.find(node(item) + " [aria-label='Needs fixing']");
        editor.fill("Percent", "many");
        editor.awaitWords("[data-field=Percent] .finding", "not a whole number");
        editor.fill("Percent", "10");
        editor.fill("Title", "Mine");
        editor.click("[data-field=Title] .field-top .link");
        awaitValue(item, "Title", "Usual");

        editor.click("#view-menu");
        choose("Standard fields");
        editor.click("#view-menu");
        choose("Raw values");
        assertThat(editor.find("[data-field=Sale] textarea").getDomProperty("value"))
                .isEqualTo("1");
        editor.fill("__Sortorder", "50");
        awaitValue(item, "__Sortorder", "50");
        editor.find("[data-field=Percent] .definition").sendKeys(Keys.ENTER);
        awaitOpen("Percent");
    }

    @Test
    void twoLanguagesStandSideBySideAndTextsTravelAsXliff(@TempDir Path files) throws IOException {
        Page item = make(folder().id(), "Teaser", TEASER, "Heading", "Lake", "Text", "Cold");
        open(item);
        editor.press("Translate side by side");
        editor.click("#languages a[href*='language=da']");
        editor.find("#languages [aria-current=true][href*='language=da']");

        editor.awaitWords("[data-field=Heading] .source-text", "Lake");
        editor.fill("Heading", "Sø");
        String xliff = downloaded(() -> {
            editor.press("XLIFF out");
            confirm();
        });
        assertThat(xliff).contains("<source>Lake</source>", ">Sø</target>");
        Path back = Files.writeString(
                files.resolve("back.xlf"),
                xliff.replace("<source>Cold</source>", "<source>Cold</source><target>Kold</target>")
                        .replace("<target state=\"needs-review-translation\">Cold</target>", ""));
        editor.find("#screen input[type=file]").sendKeys(back.toString());
        editor.awaitWords("dialog", "1 changed item", "Kold");
        editor.press("Apply");
        Editor.eventually(
                () -> assertThat(editor.control("Text").getDomProperty("value")).isEqualTo("Kold"));
        assertThat(item.in("da").at("/fields/Heading/value").asString()).isEqualTo("Sø");
        assertThat(item.value("Text")).isEqualTo("Cold");
    }

    @Test
    void aPriceTakesADecimalCommaAndIsNotOverlookedInATranslation() {
        Page item = make(
                folder().id(),
                "Chair",
                type("Title:Single-Line Text", "Price:Number").id(),
                "Title",
                "Chair");
        open(item);
        editor.fill("Price", "1,5");
        awaitValue(item, "Price", "1.5");

        editor.press("Translate side by side");
        editor.click("#languages a[href*='language=da']");
        editor.find("#languages [aria-current=true][href*='language=da']");
        editor.awaitWords("[data-field=Price] .source-text", "1.5");
        editor.click("[data-field=Price] .source-text button");
        Editor.eventually(() ->
                assertThat(item.in("da").at("/fields/Price/value").asString()).isEqualTo("1.5"));
    }

    @Test
    void aFieldWithoutASourceOffersAllBranches() {
        Page item = make(folder().id(), "Holder", type("Kind:Droptree").id());
        open(item);

        editor.click("[data-field=Kind] .value-card");
        pick("Article", at("/templates/Aspen/Article"));
        confirm();

        Editor.eventually(() -> assertThat(item.value("Kind")).containsIgnoringCase(idAt("/templates/Aspen/Article")));
    }
}
