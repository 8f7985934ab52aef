package org.pandocms.core.richtext;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

class SavingPropertiesTest {
    /** Some markup, and what is left of it if the former value had it too, and if not. */
    record Piece(String given, String ifOld, String ifNew) {
        static Piece allowed(String html) {
            return new Piece(html, html, html);
        }

        static Piece script(String html, String left) {
            return new Piece(html, left, left);
        }

        static Piece foreign(String html, String left) {
            return new Piece(html, html, left);
        }
    }

    @Property(seed = "1", tries = 500)
    void everyByteStaysThatIsNeitherScriptNorNew(@ForAll("pieces") List<Piece> pieces) {
        String html = pieces.stream().map(Piece::given).collect(Collectors.joining());

        assertThat(RichText.forSaving(html, html))
                .isEqualTo(pieces.stream().map(Piece::ifOld).collect(Collectors.joining()));
        assertThat(RichText.forSaving(html, ""))
                .isEqualTo(pieces.stream().map(Piece::ifNew).collect(Collectors.joining()));
    }

    @Property(seed = "1", tries = 3000)
    void noJumbleOfMarkupKeepsScriptAndASecondSaveChangesNothing(@ForAll("jumbles") String html) {
        for (String former : List.of(html, "")) {
            String saved = RichText.forSaving(html, former);

            for (Element element : Jsoup.parse("<body>" + saved).getAllElements()) {
                assertThat(element.normalName()).as(saved).isNotIn("script", "object", "embed");
                assertThat(element.attributes().asList())
                        .as(saved)
                        .extracting(Attribute::getKey)
                        .doesNotContain("onclick", "srcdoc");
                assertThat(element.attr("href")).as(saved).doesNotStartWith("javascript:");
            }
            assertThat(RichText.hasScript(saved)).as(saved).isFalse();
            assertThat(RichText.forSaving(saved, saved)).isEqualTo(saved);
        }
    }

    @Provide
    Arbitrary<List<Piece>> pieces() {
        return Arbitraries.of(
                        Piece.allowed("Text &copy; &#169 \uD83C\uDF32\r\n"),
                        Piece.allowed("<P ALIGN=left class='a'>"),
                        Piece.allowed("</p >"),
                        Piece.allowed("<BR/>"),
                        Piece.allowed("<ul><li>a<li>b</ul>"),
                        Piece.allowed("<b>a<i>b</b>c</i>"),
                        Piece.allowed("<table><tr><td title='a > b'>c</table>"),
                        Piece.script("<script>if (a < b) run('</p>')</SCRIPT>", ""),
                        Piece.script("<img\r\n  onerror = 'run()'\r\n  src=a>", "<img\r\n  src=a>"),
                        Piece.script("<a id=a HREF=\"&#106;avascript:run()\">b</a>", "<a id=a>b</a>"),
                        Piece.script("<object data=a>b</object>", "b"),
                        Piece.foreign("<!-- a\r\n<b> -->", ""),
                        Piece.foreign("<my-map zoom=3><b>a</b></my-map>", "<b>a</b>"),
                        Piece.foreign("<form action=/a>b<input name=c></form>", "b"),
                        Piece.foreign("<style>p > a {}</style>", ""),
                        Piece.foreign("<span odd lang=da>a</span>", "<span lang=da>a</span>"))
                .list()
                .ofMaxSize(12);
    }

    @Provide
    Arbitrary<String> jumbles() {
        String parts = """
                <|>|</|/|"|'|=| |a|<p|<p>|</p>|<b|<b>|</b>|<a|</a>|<script>|</script>|script|<!--|-->|<![CDATA[|]]>|<svg>|\
                </svg>|<math>|<style>|</style>|<noscript>|</noscript>|<textarea>|<title>|<template>|<table>|<td|<select>|\
                <form>|<body|<iframe|</iframe>|<object>|<embed|<x>| onclick=run()| srcdoc=a| href=javascript:run()| title=""";
        return Arbitraries.of(parts.split("\\|", -1)).list().ofMaxSize(16).map(list -> String.join("", list));
    }
}
