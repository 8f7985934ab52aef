package org.pandocms.it.richtext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ARROW_DOWN;
import static org.openqa.selenium.Keys.ARROW_RIGHT;
import static org.openqa.selenium.Keys.ARROW_UP;
import static org.openqa.selenium.Keys.BACK_SPACE;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.ESCAPE;
import static org.openqa.selenium.Keys.SHIFT;
import static org.openqa.selenium.Keys.TAB;

import java.util.List;
import org.junit.jupiter.api.Test;

class TypingIT extends FieldJourney {
    @Test
    void anEmptyValueGetsAParagraphAndAnEmptiedOneIsNothing() {
        stores(field.open("").type("a<b"), "<p>a&lt;b</p>");
        stores(field.open("<h2>A</h2><!-- b --><ul><li>c</li></ul>").ctrl("a").type(BACK_SPACE), "");
    }

    @Test
    void theSelectionInThePageIsTakenOver() {
        stores(field.open("<p>a</p>\n<p>\n  b |c</p>").type("x"), "<p>a</p>\n<p>\n  b xc</p>");
        stores(field.open("<p>a|</p><p>b</p>").type("x"), "<p>ax</p><p>b</p>");
        stores(field.open("<p>a</p><p>|b</p>").type("x"), "<p>a</p><p>xb</p>");
        stores(field.open("<p>a [b</p><p>c] d</p>").type("x"), "<p>a x d</p>");
        stores(field.open("<p>[a</p><p>]b</p>").type("x"), "<p>x</p><p>b</p>");
        stores(field.open("<p>a</p><p>|</p><p>b</p>").type("x"), "<p>a</p><p>x</p><p>b</p>");
        stores(field.open("<p>a</p><hr>").type("x"), "<p>ax</p><hr>");

        field.run("field.render('<p>a</p><p>b</p>'); getSelection().selectAllChildren(field.element)");
        stores(field.run("field.edit('<p>a</p><p>b</p>', []); field.editor.type('x')"), "<p>x</p>");
    }

    @Test
    void bareTextStaysBareUntilItIsSplit() {
        stores(field.open("a|<ul><li>b</li></ul>").type("x"), "ax<ul><li>b</li></ul>");
        stores(field.open("a|").ctrl("a").type("b"), "b");
        stores(field.open("a|").type(ENTER, "b"), "<p>a</p><p>b</p>");
        stores(field.open("a|", "h2", List.of()).type(ENTER, "b"), "a<br>b");
        stores(field.open("a|", "span", List.of()).type(BACK_SPACE, "bc"), "bc");
    }

    @Test
    void enterSplitsAndBackspaceJoins() {
        stores(field.open("<h2>a|</h2>").type(ENTER, "b").hold(SHIFT, ENTER).type("c"), "<h2>a</h2><p>b<br>c</p>");
        stores(field.open("<p id=a class=b>c|d</p>").type(ENTER), "<p id=a class=b>c</p><p class='b'>d</p>");
        stores(field.open("<p>a\n</p>\n<!-- b --><p>|c</p>").type(BACK_SPACE), "<p>a<!-- b -->c</p>");
        stores(field.open("<p>a[b</p>c]d").type(ENTER), "<p>a</p><p>d</p>");
        stores(field.open("<pre>a|</pre>").type(ENTER, "b"), "<pre>a\nb</pre>");
    }

    @Test
    void theCaretGetsPastAPictureAndATable() {
        String picture = "<img src=/-/editor/logo.svg width=40>";
        String table = "<table><tr><td>a%s</td></tr></table>";

        stores(field.open("<p>a|" + picture + "</p>").type(ARROW_RIGHT, ARROW_RIGHT, "b"), "<p>a" + picture + "b</p>");
        stores(field.open("<p>" + picture + "</p>").type("b"), "<p>" + picture + "b</p>");
        stores(field.open(table.formatted("|")).type(ARROW_RIGHT, "b"), table.formatted("") + "<p>b</p>");
    }

    @Test
    void listsAreBuiltWithEnterAndTab() {
        field.open("<ol><li>a|</li></ol>").type(ENTER, "b", TAB, ENTER, "c").hold(SHIFT, TAB);
        stores(field.type(ENTER, ENTER, "d"), "<ol><li>a<ol><li>b</li></ol></li><li>c</li></ol><p>d</p>");
        stores(field.open("<ul><li>|a</li></ul>").type(BACK_SPACE), "<p>a</p>");
    }

    @Test
    void tabMovesThroughATableAndElsewhereLeavesTheField() {
        stores(field.open("<table><tr><td>a|<td>b</table>").type(TAB, "c"), "<table><tr><td>a<td>c</table>");
        assertThat(field.type(TAB).focused()).isEqualTo("after");
        assertThat(field.open("<p>a|</p>").type(TAB).focused()).isEqualTo("after");
    }

    @Test
    void arrowsMoveByRowAndOutOfATable() {
        String table = "<table><tr><td>a</td><td>b%s</td></tr><tr><td>c</td><td>%sd</td></tr></table>";

        field.open(table.formatted("|", "")).type(ARROW_DOWN, "x", ARROW_UP, "y", ARROW_UP, "z");

        stores(field, "<p>z</p>" + table.formatted("y", "x"));
    }

    @Test
    void deletingAcrossCellsKeepsTheCells() {
        String table = "<table><tr><td>a%s</td><td>%s</td></tr><tr><td>%sd</td></tr></table>";

        stores(field.open(table.formatted("[b", "x", "c]")).type(BACK_SPACE), table.formatted("", "", ""));
        stores(field.open(table.formatted("[b", "x", "c]")).type("y"), table.formatted("y", "", ""));
    }

    @Test
    void undoGivesBackTheSourceAndThenAsksTheCaller() {
        stores(field.open("<P>[&copy;]<BR/>b").type("x").ctrl("z"), "<P>&copy;<BR/>b");
        stores(field.ctrl("z").ctrl("y").ctrl("y"), "<P>x<BR/>b");
        assertThat(field.read("field.exhausted")).isEqualTo("[undo, redo]");
    }

    @Test
    void aValueFromElsewhereKeepsTheCaretAndIsNoChange() {
        field.open("<p>a</p><p>b|c</p>").run("field.editor.show({value: '<p>aaa</p><p>bc</p>', addresses: {}})");

        assertThat(field.ctrl("z").read("[field.changes, field.exhausted]")).isEqualTo("[0, [undo]]");
        stores(field.type("x"), "<p>aaa</p><p>bxc</p>");
    }

    @Test
    void escapeIsLeftToTheCallerAndClosingLeavesPlainMarkup() {
        field.open("a|").run("document.addEventListener('keydown', event => field.taken = event.defaultPrevented)");

        assertThat(field.type("b", ESCAPE).read("field.taken")).isEqualTo("false");
        assertThat(field.run("field.editor.close()").read("field.element.outerHTML"))
                .isEqualTo("<div class=\"rich-text\" id=\"field\">ab</div>");
    }

    @Test
    void openingMovesNothing() {
        String value = """
                <h2>Heading</h2>
                <p>Some   <b>bold</b>
                   text<br></p>
                <p><img src="/-/editor/logo.svg" width="40" height="40" style="display: block"></p>
                <p><img src="/-/editor/logo.svg" width="40" height="40"></p>
                <ul><li>One<ul><li>Two</li></ul></li></ul>
                <table><caption>Nights</caption><thead><tr><th>A</th></tr></thead><tr><td>1</td></tr></table>
                <!-- A comment --><div class="clear"></div>
                <blockquote>Quoted</blockquote>
                <p>End</p>
                """;
        String boxes = "[...field.element.querySelectorAll('h2, p, li, th, td, blockquote')]"
                + ".map(element => [element.offsetTop - field.element.offsetTop, element.offsetWidth, element.offsetHeight])";
        String before = field.run("field.render(arguments[0])", value).read(boxes);

        field.run("field.edit(arguments[0], []); field.editor.toolbar.remove()", value);

        assertThat(field.read(boxes)).isEqualTo(before);
    }
}
