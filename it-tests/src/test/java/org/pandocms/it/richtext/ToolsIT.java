package org.pandocms.it.richtext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ALT;
import static org.openqa.selenium.Keys.ARROW_DOWN;
import static org.openqa.selenium.Keys.ARROW_RIGHT;
import static org.openqa.selenium.Keys.END;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.ESCAPE;
import static org.openqa.selenium.Keys.F10;
import static org.openqa.selenium.Keys.HOME;
import static org.openqa.selenium.Keys.TAB;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.interactions.Actions;
import org.pandocms.it.harness.Axe;

class ToolsIT extends FieldJourney {
    private static final String PAGE = "~/link.aspx?_id=1&_z=z";

    @Test
    void aToolThatTheProfileLacksHasNoButtonAndNoKey() {
        field.open("<p><u>a</u>[b]</p>", "div", List.of("italic"))
                .ctrl("b")
                .ctrl("u")
                .ctrl("i");

        stores(field, "<p><u>a</u><em>b</em></p>");
        assertThat(field.read(
                        "[...field.editor.toolbar.shadowRoot.querySelectorAll('button')].map(b => b.dataset.tool)"))
                .isEqualTo("[italic, callout]");
    }

    @Test
    void formatsGoOnAndOff() {
        Map.of("bold", "strong", "italic", "em", "underline", "u", "strike", "s", "code", "code", "sub", "sub")
                .forEach((tool, tag) -> {
                    stores(field.open("<p>a [b]</p>").click(tool), "<p>a <%s>b</%s></p>".formatted(tag, tag));
                    assertThat(field.tool(tool).getDomAttribute("aria-pressed")).isEqualTo("true");
                });
        stores(field.open("<p><sub>[a]</sub></p>").click("sup"), "<p><sup>a</sup></p>");
        stores(field.open("<p><B>a[b]</B></p>").ctrl("b"), "<p><B>a</B>b</p>");
        stores(field.open("<p>a|</p>").ctrl("b").type("b").ctrl("b").type("c"), "<p>a<strong>b</strong>c</p>");
        stores(field.open("<p>[a <a href=b>c</a>]</p>").ctrl("u"), "<p><u>a <a href=b>c</a></u></p>");
        stores(
                field.open("<p>[<font size=1><i>a</i></font><a href=b>c</a>]</p>")
                        .click("clear"),
                "<p>a<a href=b>c</a></p>");
    }

    @Test
    void blocksChangeTheirStyleAndKeepTheirAttributes() {
        stores(field.open("<p x=1>a|</p>\n<p>b</p>").click("style", "h2"), "<h2 x='1'>a</h2>\n<p>b</p>");
        assertThat(field.tool("style").getText()).isEqualTo("Heading 2");
        stores(field.click("style", "p"), "<p x='1'>a</p>\n<p>b</p>");
        stores(field.open("<p>a|</p>").click("style", "quote"), "<blockquote><p>a</p></blockquote>");
        stores(field.click("style", "p"), "<p>a</p>");
        stores(field.click("rule").type("b"), "<p>a</p><hr><p>b</p>");
    }

    @Test
    void paragraphsBecomeAListAndBack() {
        stores(field.open("<p>[a</p><p>b]</p>").click("bullets"), "<ul><li>a</li><li>b</li></ul>");
        stores(field.click("numbers"), "<ol><li>a</li><li>b</li></ol>");
        stores(field.click("numbers"), "<p>a</p><p>b</p>");
    }

    @Test
    void aTableIsMadeAndChanged() {
        assertThat(field.open("").tool("table-actions").isDisplayed()).isFalse();
        field.click("table").type("a", TAB, "b", TAB).click("table-actions", "remove-column");
        field.run("field.editor.focus()").click("table-actions", "remove-row");
        assertThat(field.value()).matches("<table>.*(<tr>(<t[dh]>.?</t[dh]>){2}</tr>.*){2}</table>");

        String head = "<table><thead><tr><th>a</th></tr></thead><tbody>%s<tr><td>b</td></tr></tbody></table>";
        String plain = head.formatted("").replace(">a<", ">a|<");
        stores(act(plain, "row-below").type("x"), head.formatted("<tr><td>x</td></tr>"));
        stores(
                act(plain, "header-row"),
                "<table><tbody><tr><td>a</td></tr></tbody><tbody><tr><td>b</td></tr></tbody></table>");
        stores(act("<p>a</p>" + plain, "remove-table"), "<p>a</p>");
        stores(act("<table><tr><td>a|</td></tr></table>", "remove-row"), "");
    }

    @Test
    void mergedCellsGrowAndShrinkWithTheirTable() {
        String wide = "<table><tr><td colspan=2>a</td></tr><tr><td>b</td><td>c|</td></tr></table>";
        String tall = "<table><tr><td rowspan=2>a</td><td>b|</td></tr><tr><td>c</td></tr></table>";

        stores(
                act(wide, "column-before"),
                "<table><tr><td colspan='3'>a</td></tr><tr><td>b</td><td></td><td>c</td></tr></table>");
        stores(
                act(wide, "column-after"),
                "<table><tr><td colspan=2>a</td><td></td></tr><tr><td>b</td><td>c</td><td></td></tr></table>");
        stores(act(wide, "remove-column"), "<table><tr><td>a</td></tr><tr><td>b</td></tr></table>");
        stores(
                act(tall, "row-below"),
                "<table><tr><td rowspan='3'>a</td><td>b</td></tr><tr><td></td></tr><tr><td>c</td></tr></table>");
        stores(
                act(tall, "row-above"),
                "<table><tr><td></td><td></td></tr><tr><td rowspan=2>a</td><td>b</td></tr><tr><td>c</td></tr></table>");
        stores(act(tall, "remove-row"), "<table><tr><td>a</td><td>c</td></tr></table>");
    }

    @Test
    void linksAreMadeChangedAndRemoved() {
        field.open("<p>[a <b>b</b>]</p>").answering(link(PAGE, "a b", true)).ctrl("k");
        stores(field.type("c"), "<p><a href='~/link.aspx?_id=1&amp;_z=z' target='_blank'>a <b>b</b></a><b>c</b></p>");

        String linked = "<p><a class=x href=/a>b|c</a></p>";
        stores(
                field.open(linked).answering(link("/d", "e", false)).click("link"),
                "<p><a class='x' href='/d'>e</a></p>");
        assertThat(field.read("JSON.stringify(field.asked)"))
                .isEqualTo("[[{\"href\":\"/a\",\"text\":\"bc\",\"newTab\":false}]]");
        stores(field.open(linked).answering(link("", "bc", false)).click("link"), "<p>bc</p>");
        stores(field.open("").answering(link("/a", "", false)).click("link"), "<p><a href='/a'>/a</a></p>");
        assertThat(field.open(linked).answering(null).click("link").read("field.changes"))
                .isEqualTo("0");
    }

    @Test
    void aPictureShowsByItsAddressAndIsStoredByItsId() {
        var picture = Map.of("src", "-/media/NEW.ashx", "alt", "", "address", "/-/editor/logo.svg?new");
        stores(
                field.open("<p>a|</p>").answering(picture).click("picture"),
                "<p>a<img src='-/media/NEW.ashx' alt=''></p>");
        assertThat(field.read("field.element.querySelector('img').src")).endsWith("logo.svg?new");

        field.open("<p>a <img class=b src='-/media/LOGO.ashx' width=40 height=40></p>");
        new Actions(browser())
                .doubleClick(browser().findElement(By.cssSelector("#field .b")))
                .perform();

        stores(field, "<p>a <img class='b' src='-/media/NEW.ashx' alt=''></p>");
        assertThat(field.read("JSON.stringify(field.asked)"))
                .isEqualTo("[[{\"src\":\"-/media/LOGO.ashx\",\"alt\":null,\"address\":\"/-/editor/logo.svg\"}]]");
    }

    @Test
    void theSourceIsStoredAsItIsWrittenAndCanBeUndone() {
        stores(field.open("<P>a").answering("<H2 >b</H2><!-- c -->").click("source"), "<H2 >b</H2><!-- c -->");
        assertThat(field.read("field.asked")).isEqualTo("[[<P>a]]");
        stores(field.type("x"), "<H2 >bx</H2><!-- c -->");
        stores(field.ctrl("z").ctrl("z"), "<P>a");
    }

    @Test
    void aSitesButtonInsertsWhatItsDialogGives() {
        stores(field.open("<p>a [b] c</p>").answering("<kbd>b</kbd>").click("callout"), "<p>a <kbd>b</kbd> c</p>");
        assertThat(field.read("field.asked")).isEqualTo("[[callout, b]]");
        stores(
                field.open("<p>a|</p>").answering("<p class=note>b</p>").click("callout"),
                "<p>a</p><p class=note>b</p>");
    }

    @Test
    void theToolbarWorksByKeyboardAndPassesAxe() {
        assertThat(field.open("<p>[a]</p>").hold(ALT, F10).focused()).isEqualTo("style");
        assertThat(field.type(END).focused()).isEqualTo("callout");
        assertThat(field.type(ESCAPE).focused()).isEqualTo("field");
        stores(field.hold(ALT, F10).type(HOME, ARROW_RIGHT, " "), "<p><strong>a</strong></p>");
        assertThat(field.hold(ALT, F10).type(HOME, ENTER, ESCAPE).focused()).isEqualTo("style");
        assertThat(field.type(ARROW_DOWN, ARROW_DOWN, ARROW_DOWN).focused()).isEqualTo("h2");
        assertThat(Axe.violations(browser())).isEmpty();
        stores(field.type(ENTER), "<h2><strong>a</strong></h2>");

        field.open("<table><tr><th>a|</th></tr><tr><td>b</td></tr></table>").click("table-actions");
        assertThat(Axe.violations(browser())).isEmpty();
        assertThat(field.read("field.violations")).isEqualTo("[]");
    }

    private Field act(String table, String action) {
        return field.open(table).click("table-actions", action);
    }

    private static Map<String, Object> link(String href, String text, boolean newTab) {
        return Map.of("href", href, "text", text, "newTab", newTab);
    }
}
