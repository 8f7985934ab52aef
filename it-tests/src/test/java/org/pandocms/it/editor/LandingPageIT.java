package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The whole of an author's work on a new page. */
class LandingPageIT extends EditorJourney {
    @Test
    void aPageOfTenComponentsIsBuiltTranslatedPartlyUndoneAndPublished() {
        Page parent = page("Title", "Campaigns").published();
        Editor editor = edit(parent);
        editor.click("#new-page");
        editor.find("dialog .input").sendKeys("Autumn", Keys.ENTER);
        editor.canvas().awaitTexts("h1", "Autumn");
        Page page = new Page(admin(), idAt(parent.path() + "/Autumn"));

        for (String component :
                List.of("Feature", "Callout", "Section", "Page List", "Carousel", "Accordion", "Columns")) {
            editor.add(component);
            editor.fill("Heading", component + " words");
        }
        for (String area : List.of("Column 1", "Column 2", "Panels")) {
            editor.select(area);
            editor.add(area.equals("Panels") ? "Accordion Panel" : "Teaser");
            editor.fill("Heading", area + " words");
        }
        editor.switchTo("ar");
        editor.press("Start from a copy of English");
        editor.awaitEditable();
        editor.replace(page.field("Title"), "خريف");
        List<String> translated = List.of("Feature", "Callout", "Section", "Page List", "Carousel", "Columns");
        for (String component : translated) {
            editor.replace(
                    By.xpath("//main//h2[. = '" + component + " words']"), "كلمات " + translated.indexOf(component));
        }
        for (int step = 0; step < 5; step++) {
            editor.undo();
        }
        Editor.eventually(() -> assertThat(editor.canvas().texts("main h2")).contains("Callout words"));

        assertThat(editor.publish()).startsWith("Published");
        Document arabic =
                visitor().page(page.in("ar").path("url").asString()).ok().html();
        assertThat(arabic.select("html[dir=rtl] h1").text()).isEqualTo("خريف");
        assertThat(arabic.select("main h2").eachText())
                .containsExactly(
                        "كلمات 0",
                        "Callout words",
                        "Section words",
                        "Page List words",
                        "Carousel words",
                        "Accordion words",
                        "Columns words");
        assertThat(visitor().page(page.url()).html().select("main").text())
                .contains("Feature words", "Column 1 words", "Column 2 words", "Panels words");
        assertQuietConsole();
    }
}
