package org.pandocms.it.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.it.harness.Api.Answer;
import org.pandocms.it.harness.Journey;
import tools.jackson.databind.JsonNode;

class SampleSiteIT extends Journey {

    private static final String NOT_THE_THEMES = "script:not([src^=/-/themes/])";

    @ParameterizedTest
    @CsvSource({
        "/nowhere, 404",
        "/data, 404",
        "/ar/about, 404",
        "/-/nothing, 404",
        "/-/media, 404",
        "/-/media/aspen, 404",
        "/-/media/x.ashx, 404",
        "/%25, 404",
        "/%00, 404",
        "/-/themes/starter/, 404",
        "/-/themes/starter/fonts, 404",
        "/-/themes/starter/..%2Flayouts%2Fstandard-page.html, 404",
        "/WEB-INF/beans.xml, 404",
        "/?sample, 200",
        "/ABOUT/, 200",
        "/guided%20walks, 200",
        "/en/about, 200",
        "/?pando_mode=draft, 400"
    })
    void oddAddressesGetAPageOrAPlainRefusal(String address, int status) {
        Answer answer = visitor().page(address);

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.text()).doesNotContain("org.pandocms");
    }

    @Test
    void nobodyWhoIsNotSignedInReachesADraft() {
        JsonNode page = create("Unannounced", "A secret title");
        String url = page.path("url").asString();

        for (String query : List.of(
                "?pando_mode=preview",
                "?pando_mode=edit",
                "?pando_mode=edit&pando_ticket=a.b",
                "?pando_mode=preview&pando_ticket=")) {
            assertThat(visitor().page(url + query).status()).isEqualTo(401);
            assertThat(visitor()
                            .page("/-/media/aspen/lake-in-autumn.svg" + query)
                            .status())
                    .isEqualTo(401);
        }
        assertThat(visitor()
                        .withToken("wrong")
                        .page(url + "?pando_mode=preview")
                        .status())
                .isEqualTo(401);
        assertThat(visitor().page("/?pando_item=" + page.path("id").asString()).text())
                .doesNotContain("A secret title");
        assertThat(admin().page(url).status()).isEqualTo(404);
        Answer preview = admin().page(url + "?pando_mode=preview").ok();
        assertThat(preview.html().select("h1").text()).isEqualTo("A secret title");
        assertThat(preview.header("Cache-Control")).isEqualTo("no-store");
    }

    @Test
    void everyLinkAndPictureWorksInEveryLanguage() {
        Crawl crawl = Crawl.of(visitor(), "");

        assertThat(crawl.pages())
                .containsKeys("/about", "/cabins/shore-cabin", "/journal/one-root", "/da/about", "/ar/cabins");
        assertThat(crawl.pictures()).hasSizeGreaterThanOrEqualTo(8);
        assertThat(crawl.pages().values())
                .allSatisfy(page -> assertThat(page.select("h1")).hasSize(1));
        assertThat(crawl.page("/ar").selectFirst("html").attr("dir")).isEqualTo("rtl");
        assertThat(crawl.page("/").select("main .card-grid > .card")).isNotEmpty();
    }

    @Test
    void editModeAddsMarkersAndNothingElse() {
        JsonNode about = admin().item("/content/Aspen/Home/About");
        Answer live = visitor().page("/about").ok();

        Document editing = admin().page("/about?pando_mode=edit").ok().html();

        assertThat(live.text()).doesNotContainIgnoringCase("pando:").doesNotContain("data-pando");
        assertThat(live.html().select(NOT_THE_THEMES)).isEmpty();
        assertThat(live.header("Set-Cookie")).isEmpty();
        assertThat(editing.select("h1").attr("data-pando-field"))
                .isEqualTo(about.path("id").asString() + "/"
                        + about.at("/fields/Title/id").asString());
        assertThat(editing.outerHtml())
                .contains("<!--pando:placeholder main -->", "<!--/pando:component-->")
                .containsPattern("<!--pando:component [0-9a-f-]{36} ");
        assertThat(editing.select("main").text())
                .isEqualTo(live.html().select("main").text());
    }

    @Test
    void textStaysTextAndAnyNameHasAnAddress() {
        String title = "<script>x()</script> [[${7*6}]] &amp; \"木\" 🌲";
        JsonNode page = create("Æbler & 100% C++; 木", title);
        admin().post("/releases", Map.of("items", List.of(page.path("id").asString())))
                .ok();

        Document html = visitor().page(page.path("url").asString()).ok().html();

        assertThat(html.select("h1").text()).isEqualTo(title);
        assertThat(html.title()).startsWith(title);
        assertThat(html.select(NOT_THE_THEMES)).isEmpty();
    }

    @Test
    void aPictureIsServedByIdRevalidatedAndCannotRunScript() {
        String address = "/-/media/"
                + admin().item("/media library/Aspen/Lake in autumn")
                        .path("id")
                        .asString()
                        .replace("-", "") + ".ashx";

        Answer picture = visitor().page(address).ok();

        assertThat(picture.text()).contains("<svg");
        assertThat(picture.header("Content-Security-Policy")).isEqualTo("sandbox");
        assertThat(visitor()
                        .withHeader("If-None-Match", picture.header("ETag"))
                        .page(address)
                        .status())
                .isEqualTo(304);
    }

    @Test
    void pagesAnswerHeadAndRefuseWrites() {
        assertThat(visitor().send("HEAD", "/about", new byte[0]).ok().bytes()).isEmpty();
        assertThat(visitor().send("POST", "/about", new byte[0]).status()).isEqualTo(405);
    }

    private static JsonNode create(String name, String title) {
        return admin().post(
                        "/items",
                        Map.of(
                                "parent",
                                "/content/Aspen/Home/About",
                                "name",
                                name,
                                "template",
                                "/templates/Aspen/Page",
                                "fields",
                                Map.of("Title", title)))
                .ok()
                .json();
    }
}
