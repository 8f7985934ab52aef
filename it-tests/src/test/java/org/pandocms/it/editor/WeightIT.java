package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** What the editor has the browser load. How long things take is for {@code scripts/bench editor}. */
class WeightIT extends EditorJourney {
    private static final String FETCHED = """
            return [window, document.querySelector('#page-frame').contentWindow]
              .flatMap(each => each.performance.getEntriesByType('resource'))
              .map(entry => new URL(entry.name).pathname).join(' ')
            """;

    @Test
    void theMarkersAndTheCanvasScriptStayWithinTheirBytes() {
        var page = new LongPage(admin());
        Editor editor = editor();
        browser().get(baseUrl() + page.editorPath());
        editor.signIn("admin", adminPassword());
        editor.awaitEditable();

        Weight weight = Weight.of(editor, page.url());

        assertThat(weight.fields().count()).isGreaterThanOrEqualTo(4 * LongPage.TEASERS);
        assertThat(weight.components().count()).isGreaterThanOrEqualTo(LongPage.TEASERS);
        assertThat(weight.fields().each()).isLessThanOrEqualTo(Weight.FOR_A_FIELD);
        assertThat(weight.components().each()).isLessThanOrEqualTo(Weight.FOR_A_COMPONENT_OR_PLACEHOLDER);
        assertThat(weight.placeholders().each()).isLessThanOrEqualTo(Weight.FOR_A_COMPONENT_OR_PLACEHOLDER);
        assertThat(weight.page()).isPositive().isLessThanOrEqualTo(Weight.FOR_THE_PAGE);
        assertThat(weight.canvasScript()).isPositive().isLessThan(Weight.FOR_THE_CANVAS_SCRIPT);
    }

    @Test
    void theRichTextEditorIsFetchedOnlyWhenTheAuthorComesToRichText() {
        Page page = page("Title", "Light", "Body", "<p>Heavy</p>");
        // An earlier test may have left the pointer where the rich text will be.
        new Actions(browser(), Duration.ZERO).moveToLocation(0, 0).perform();
        Editor editor = edit(page);

        editor.append(page.field("Title"), "er");
        awaitValue(page, "Title", "Lighter");
        assertThat(fetched()).contains("/shell.js", "/canvas.js").doesNotContain("/rich-text.js");

        editor.canvas().click(page.field("Body"));
        editor.canvas().with(Canvas.chrome("[data-tool=bold]"), WebElement::isDisplayed);
        assertThat(fetched()).contains("/rich-text.js");
    }

    private static String fetched() {
        return (String) browser().executeScript(FETCHED);
    }
}
