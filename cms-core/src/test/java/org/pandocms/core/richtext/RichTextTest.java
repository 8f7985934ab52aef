package org.pandocms.core.richtext;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RichTextTest {
    private static final String PAGE = "~/link.aspx?_id=0DE95AE441AB4D019EB067441B7C2450&amp;_z=z";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>run()</script>",
                "<img src=x onerror=run()>",
                "<a href='javascript:run()'>x</a>",
                "<a href=' JaVa&#x09;script:run()'>x</a>",
                "<iframe srcdoc='<script>run()</script>'></iframe>",
                "<iframe src='data:text/html,run()'></iframe>",
                "<svg onload=run()></svg>",
                "<a href='data:text/html,run()'>x</a>",
                "<a href=x data-pando-raw='javascript:run()'>x</a>",
                "<p data-pando-field='run()'>x</p>",
                "<button formaction='javascript:run()'>x</button>",
                "<!--pando:component run()-->"
            })
    void scriptAndMarkersReachNeitherTheStoreNorAPage(String html) {
        assertThat(RichText.forSaving(html)).doesNotContain("run()");
        assertThat(RichText.forPage(html, link -> Optional.empty(), false)).doesNotContain("run()");
    }

    @Test
    void allowedMarkupIsSavedCharacterForCharacter() {
        String html = "<P class='lead' style=\"color: red\">&copy;&nbsp;A<br />\n<a href=\"" + PAGE
                + "\" target=_blank>B</a></P>";

        assertThat(RichText.forSaving(html)).isEqualTo(html);
    }

    @Test
    void internalLinksBecomeAddressesAndBack() {
        String html = "<a href=\"" + PAGE + "#top\">A</a><img src=\"-/media/Trees/Aspen.ashx?w=10\">";
        Function<InternalLink, Optional<String>> addresses =
                link -> Optional.of(link.media() ? "/-/media/" + link.target() : "/about");

        assertThat(RichText.forPage(html, addresses, false))
                .isEqualTo("<a href=\"/about#top\">A</a><img src=\"/-/media/Trees/Aspen.ashx\">");
        assertThat(RichText.forSaving(RichText.forPage(html, addresses, true))).isEqualTo(html);
    }

    @Test
    void aLinkToNothingIsPlainTextForVisitorsAndSurvivesASave() {
        String html = "<a href=\"" + PAGE + "\">A</a><img src=\"~/media/gone.ashx\">";

        assertThat(RichText.forPage(html, link -> Optional.empty(), false)).isEqualTo("<a>A</a>");
        assertThat(RichText.forSaving(RichText.forPage(html, link -> Optional.empty(), true)))
                .isEqualTo(html);
    }
}
