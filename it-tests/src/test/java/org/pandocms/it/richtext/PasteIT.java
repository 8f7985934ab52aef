package org.pandocms.it.richtext;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PasteIT extends FieldJourney {
    private static final String SCRIPTS = """
            <p onclick="ran()">a<script>ran()</script><img src="/none.png" onerror="ran()"></p>\
            <a href="java&#9;script:ran()">b</a><iframe srcdoc="<script>ran()</script>"></iframe>\
            <svg onload="ran()"></svg><object data="javascript:ran()"></object><style>p { color: red }</style>""";

    @Test
    void scriptReachesNeitherThePageNorAPastedValue() {
        assertThat(field.open(SCRIPTS).read("field.element.innerHTML")).doesNotContain("ran()", "<style");
        assertThat(field.run("field.editor.close()").read("field.element.innerHTML"))
                .doesNotContain("ran()", "<style");
        stores(field.open("").paste(SCRIPTS), "<p>a<img src='/none.png'></p><p>b</p>");
        assertThat(field.read("field.violations")).isEqualTo("[]");
    }

    @Test
    void wordLeavesOnlyStructure() {
        stores(field.open("").paste(Field.resource("word.html")), """
                <h2>Packing</h2>\
                <p>Bring <strong>warm <em>dry</em></strong> clothes, see <a href='https://example.org/list'>the list</a>.</p>\
                <ul><li>Boots<ul><li>Laces</li></ul></li><li>Hat</li></ul><ol><li>Arrive</li></ol>\
                <table><tbody><tr><td colspan='2'>Nights</td></tr><tr><td>2</td><td></td></tr></tbody></table>\
                <p>End</p>""");
        assertThat(field.read("field.violations")).isEqualTo("[]");
    }

    @Test
    void googleDocsLeavesOnlyStructure() {
        stores(field.open("").paste(Field.resource("google-docs.html")), """
                <h2>Trails</h2>\
                <p>Walk <strong>far <em>up</em></strong><sup>2</sup><a href='https://example.org/map'>map</a></p>\
                <ol><li>North<ul><li><s>Ridge</s></li></ul></li><li>South</li></ol>\
                <table><tbody><tr><td>5 km</td></tr></tbody></table>""");
    }

    @Test
    void whatTheProfileLacksIsCleanedOut() {
        stores(
                field.open("", "div", List.of("italic")).paste(Field.resource("google-docs.html")),
                "<p>Trails</p><p>Walk far <em>up</em>2map</p><p>North</p><p>Ridge</p><p>South</p><p>5 km</p>");
    }

    @Test
    void wordsFlowIntoTheTextAndItemsIntoTheList() {
        stores(
                field.open("<h2>a|d</h2>").paste("<span style='color: red'>b <i>c</i> </span>"),
                "<h2>ab <em>c</em> d</h2>");
        stores(field.open("<p>a|d</p>").paste("<p>b</p><p>c</p>"), "<p>ab</p><p>cd</p>");
        stores(field.open("<ul><li>a|</li></ul>").paste("<ul><li>b<li>c</ul>"), "<ul><li>ab</li><li>c</li></ul>");
        stores(field.open("<p>[a]</p>").paste("<img src='file:///b.png'>"), "<p>a</p>");
    }

    @Test
    void copiesKeepInternalLinksAndPictures() {
        String part = "<a class='b' href='~/link.aspx?_id=1&amp;_z=z'>c</a><img src='-/media/LOGO.ashx' alt='d'>";
        String written = part.replace('\'', '"');

        field.open("<p>[a" + written + "e]</p>").ctrl("x").ctrl("v").ctrl("v");
        stores(field, "<p>a%sea%se</p>".formatted(part, part));

        stores(field.open("").ctrl("v"), "<p>a" + part.replace(" class='b'", "") + "e</p>");
        assertThat(field.read("field.element.querySelector('img').src")).endsWith("/-/editor/logo.svg");
    }
}
