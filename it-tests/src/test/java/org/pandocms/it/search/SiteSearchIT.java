package org.pandocms.it.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.pandocms.core.item.SystemIds;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.EditorJourney;
import org.pandocms.it.editor.Page;
import org.pandocms.it.harness.Api.Answer;
import org.pandocms.it.harness.Axe;
import tools.jackson.databind.JsonNode;

/** What visitors and a site's views get of the search. */
class SiteSearchIT extends EditorJourney {

    private final String word = "w" + UUID.randomUUID().toString().replace("-", "") + "1";

    private static JsonNode search(String query) {
        return visitor().page("/-/search?" + query).ok().json();
    }

    private Page article(Page parent, String name, String date, String topic) {
        return Page.create(admin(), parent.id(), name, story(), new String[] {
            "Title", name, "Summary", word, "Date", date + "T000000Z", "Topic", topic
        });
    }

    /** Like the sample's articles, but without their workflow. */
    private static String story() {
        String path = "/templates/Story";
        if (admin().get("/items?path=" + path).status() == 404) {
            Page type = Page.create(admin(), "/templates", "Story", SystemIds.TEMPLATE.toString(), new String[] {
                "__Base template", "{" + idAt("/templates/Aspen/Page") + "}"
            });
            Page.create(admin(), path, "Data", SystemIds.SECTION_TEMPLATE.toString(), new String[0]);
            Map.of("Date", "Date", "Topic", "Single-Line Text")
                    .forEach((name, kind) -> Page.create(
                            admin(), path + "/Data", name, SystemIds.FIELD_TEMPLATE.toString(), new String[] {
                                "Type", kind
                            }));
            publishAll(type);
        }
        return path;
    }

    private static void publishAll(Page top) {
        admin().post("/releases", Map.of("items", List.of(top.id()), "subtree", true, "related", true))
                .ok();
    }

    @Test
    void aPublishedPageIsFoundAsJsonAndADraftIsNot() {
        Page page = page("Title", "<b>Quay</b>");
        page.showing(
                "Rich Text", page.content("Rich Text", "Body", "<p>The harbour</p><p>" + word + " &lt;script&gt;</p>"));
        assertThat(search("q=" + word).path("total").asInt()).isZero();

        publishAll(page);

        Editor.eventually(() -> assertThat(
                        search("language=en&page=1&q=" + word).path("hits"))
                .singleElement()
                .satisfies(hit -> {
                    assertThat(hit.path("id").asString()).isEqualTo(page.id());
                    assertThat(hit.path("url").asString()).isEqualTo(page.url());
                    assertThat(hit.path("title").asString()).isEqualTo("<b>Quay</b>");
                    assertThat(hit.path("snippet").asString()).isEqualTo("The harbour " + word + " <script>");
                    assertThat(hit.path("highlighted").asString())
                            .isEqualTo("The harbour <mark>" + word + "</mark> &lt;script&gt;");
                }));
        assertThat(search("page=2&q=" + word).path("hits")).isEmpty();
        assertThat(visitor().page("/search?q=" + word).ok().html().select(".search-hits b, .search-hits script"))
                .isEmpty();
        page.set("__Security", "au|extranet\\Anonymous|pe|-item:read|");
        assertThat(search("q=" + word).path("total").asInt()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "q=%22(a+AND+*:~%5C%00, 200",
        "q=, 200",
        "language=da&q=hytte&facets=true, 200",
        "q=a&page=0, 400",
        "q=a&page=x, 400",
        "q=a&page=1001, 400",
        "q=a&language=xx, 400",
        "q=a&tag=%00&year=x, 200"
    })
    void oddSearchesGetHitsOrAReason(String query, int status) {
        Answer answer = visitor().page("/-/search?" + query);

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.json().has(status == 200 ? "total" : "detail")).isTrue();
        assertThat(visitor().page("/search?" + query).status()).isEqualTo(200);
    }

    @Test
    void theResultsPageHasFacetsAndPagingWithoutScript() {
        Page top = page("Title", "Archive");
        IntStream.range(0, 12)
                .forEach(each -> article(
                        top, "Story " + each, each < 2 ? "20190101" : "20200101", each % 2 == 0 ? "Even" : "Odd"));
        publishAll(top);
        Editor.eventually(
                () -> assertThat(search("q=" + word).path("total").asInt()).isEqualTo(12));

        Document first = visitor().page("/search?q=" + word).ok().html();
        assertThat(first.select(".search-hits li")).hasSize(10);
        assertThat(first.select(".search-facets a").eachText()).containsExactly("Even 6", "Odd 6", "2020 10", "2019 2");
        assertThat(follow(first, "a[rel=next]").select(".search-hits li")).hasSize(2);
        assertThat(visitor().page("/search?page=9&q=" + word).html().select(".search-hits li"))
                .hasSize(2);
        assertThat(follow(visitor().page("/search?tag=None&q=" + word).html(), ".search-facets [aria-current]")
                        .select(".search-hits li"))
                .hasSize(10);
        Document narrowed = follow(follow(first, ".search-facets a:contains(2019)"), ".search-facets a:contains(Odd)");
        assertThat(narrowed.select(".search-hits h2").eachText()).containsExactly("Story 1");
        assertThat(follow(narrowed, "[aria-current]:contains(2019)").select(".search-hits li"))
                .hasSize(6);
        assertThat(follow(visitor().page("/search?q=sawmil+cabbin").html(), ".search-summary a")
                        .select(".search-again input")
                        .val())
                .endsWith(" cabin");
    }

    private static Document follow(Document page, String link) {
        return visitor().page(page.selectFirst(link).attr("href")).ok().html();
    }

    @Test
    void aCachedListFollowsItsSearch() {
        Page top = page("Title", "Latest");
        top.showing(
                "Search List",
                top.content(
                        "Search List",
                        "Below",
                        "{" + top.id() + "}",
                        "With Tags",
                        "news",
                        "Order",
                        "Newest first",
                        "Count",
                        "2"));
        article(top, "Old", "20190101", "News");
        article(top, "Newer", "20200101", "News");
        article(top, "Other", "20210101", "Sport");
        publishAll(top);
        Editor.eventually(() -> {
            Answer page = visitor().page(top.url()).ok();
            assertThat(page.html().select(".card h3").eachText()).containsExactly("Newer", "Old");
            assertThat(page.header("Pando-Cache")).isEqualTo("hit");
        });

        Page latest = article(top, "Newest", "20220101", "News");
        Editor.eventually(() -> assertThat(admin().page(top.url() + "?pando_mode=preview")
                        .html()
                        .select(".card h3")
                        .eachText())
                .containsExactly("Newest", "Newer"));
        assertThat(visitor().page(top.url()).text()).doesNotContain("Newest");
        latest.published();

        Editor.eventually(() -> assertThat(
                        visitor().page(top.url()).html().select(".card h3").eachText())
                .containsExactly("Newest", "Newer"));
    }

    @Test
    void theBoxSuggestsPagesAndLeadsToTheResults() {
        Editor site = editor();
        browser().get(baseUrl() + "/");
        site.find(".search-box input").sendKeys("star cab");
        site.awaitText(".search-box li", "Star Cabin");
        assertThat(Axe.violations(browser())).isEmpty();
        site.keys(Keys.ARROW_DOWN, Keys.ENTER);
        site.awaitText("h1", "Star Cabin");

        site.find(".search-box input").sendKeys("aspen", Keys.ENTER);
        site.find(".search-hits mark");
        assertThat(Axe.violations(browser())).isEmpty();
        assertQuietConsole();
    }
}
