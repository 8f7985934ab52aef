package org.pandocms.core.richtext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RichTextTest {
    private static final String PAGE = "~/link.aspx?_id=0DE95AE441AB4D019EB067441B7C2450&amp;_z=z";
    private static final String ODD = "<P CLASS='lead'>&copy; A\r\n<BR/></P>";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>run()</script>",
                "<script>run()",
                "<img src=x onerror=run()>",
                "<img/onerror='run()'/onerror='run()'/src=x>",
                "<a href='javascript:run()'>x</a>",
                "<a href=' JaVa&#x09;script:run()'>x</a>",
                "<iframe srcdoc='<script>run()</script>'></iframe>",
                "<iframe src='data:text/html,run()'></iframe>",
                "<svg onload=run()></svg>",
                "<svg><script>run()</script></svg>",
                "<svg><a><set attributeName=href to='javascript:run()'/></a></svg>",
                "<a href='data:text/html,run()'>x</a>",
                "<button formaction='javascript:run()'>x</button>",
                "<object data='run()'></object>",
                "<embed src='run()'>",
                "<meta http-equiv=refresh content='0;run()'>",
                "<body onload=run()>",
                "<td onclick=run()>x",
                "<template><img src=x onerror=run()></template>",
                "<b onclick=run()><p>x</b>y</p>"
            })
    void scriptIsReportedAndReachesNeitherTheStoreNorAPageEvenIfItWasThereBefore(String html) {
        assertThat(RichText.hasScript(html)).isTrue();
        assertThat(RichText.forSaving(ODD + html, html)).startsWith(ODD).doesNotContain("run()");
        assertThat(RichText.forPage(html, RichTextTest::addressOf, false)).doesNotContain("run()");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p data-pando-field='x'>x</p>",
                "<!--pando:component x-->",
                "<form action='/join'><input name=mail></form>",
                "<my-map zoom=3>x</my-map>",
                "<style>p { color: red }</style>",
                "<img src=a.png srcset='b.png 2x'>",
                "<a href='skype:someone'>x</a>"
            })
    void otherMarkupThatPagesLeaveOutIsKeptOnlyIfItWasThereBefore(String html) {
        assertThat(RichText.hasScript(html)).isFalse();
        assertThat(RichText.forSaving(ODD + html, html)).isEqualTo(ODD + html);
        assertThat(RichText.forSaving(ODD + html, ODD)).startsWith(ODD).doesNotContain(html);
        assertThat(RichText.forPage(html, RichTextTest::addressOf, false)).doesNotContain(html);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <A HREF='/a' onClick="run()" id=b>x</A>    | <A HREF='/a' id=b>x</A>
            <a onclick="run()"href=/a>x</a>            | <a href=/a>x</a>
            <img src=a onerror="run()"/>               | <img src=a />
            a<SCRIPT src=x></SCRIPT >b                 | ab
            a<blink>b<!-- c --></blink>d               | abd
            <object data=x><b>No film</b></object>     | <b>No film</b>
            <<script></script>script>run()</script>a   | a
            <p title='javascript: a book'>onclick=</p> | <p title='javascript: a book'>onclick=</p>
            """)
    void onlyWhatIsUnwantedIsCut(String given, String stored) {
        assertThat(RichText.forSaving(given, "")).isEqualTo(stored);
    }

    @Test
    void aValueThatAnotherParserWouldTakeForMarkupIsScript() {
        String html = "<noscript><p title='</noscript><img src=x onerror=run()>'></p></noscript>";

        assertThat(RichText.forSaving(html, html)).isEqualTo("<noscript><p></p></noscript>");
    }

    @Test
    void aChangedCommentStyleOrUnknownAttributeIsNew() {
        String former = "<!-- a --><style>a {}</style><form action=/a>x</form>";

        assertThat(RichText.forSaving("<!-- b --><style>b {}</style><form action=/b>x</form>", former))
                .isEqualTo("<form>x</form>");
    }

    @Test
    void otherLineEndsDoNotMakeACommentNew() {
        assertThat(RichText.forSaving("<!-- a\nb -->", "<!-- a\r\nb -->")).isEqualTo("<!-- a\nb -->");
    }

    @Test
    void markupThatGrowsBackAfterEveryCutIsCleanedAsAWhole() {
        String html = "<".repeat(9) + "<x>" + "x>".repeat(8) + "script>run()</script><B>a</B>";

        assertThat(RichText.forSaving(html, "")).startsWith("&lt;").endsWith("<b>a</b>");
    }

    @Test
    void allowedMarkupIsSavedCharacterForCharacter() {
        String html = ODD + "<a style=\"color: red\" href=\"" + PAGE + "\" target=_blank>&nbsp;B</a>";

        assertThat(RichText.forSaving(html, "")).isEqualTo(html);
    }

    @Test
    void internalLinksBecomeAddresses() {
        String html = "<a href=\"" + PAGE + "#top\">A</a><img src=\"-/media/Trees/Aspen.ashx?w=10\">";

        assertThat(RichText.forPage(html, RichTextTest::addressOf, false))
                .isEqualTo("<a href=\"/about#top\">A</a><img src=\"/m/Trees/Aspen.ashx\">")
                .isEqualTo(RichText.forPage(html, RichTextTest::addressOf, true));
    }

    @Test
    void aLinkToNothingIsPlainTextAndAPictureOfNothingIsLeftOut() {
        String html = "<a href=\"" + PAGE + "\">A</a><img src=\"~/media/gone.ashx\">";

        assertThat(RichText.forPage(html, link -> Optional.empty(), false)).isEqualTo("<a>A</a>");
    }

    @Test
    void theEditorLearnsTheAddressesOfMediaThatExist() {
        String html = "<a href='-/media/a.pdf'><img src='-/media/b.ashx?w=1&amp;h=2'></a><img src='~/media/gone.ashx'>"
                + "<img src='/c.png'><video><source src='~/media/d.ashx#t=5'></video>";

        assertThat(RichText.mediaAddresses(html, RichTextTest::addressOf))
                .containsExactly(
                        entry("-/media/b.ashx?w=1&h=2", "/m/b.ashx"), entry("~/media/d.ashx#t=5", "/m/d.ashx#t=5"));
    }

    private static Optional<String> addressOf(InternalLink link) {
        return Optional.of(link.media() ? "/m/" + link.target() : "/about")
                .filter(address -> !address.contains("gone"));
    }
}
