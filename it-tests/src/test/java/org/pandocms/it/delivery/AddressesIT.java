package org.pandocms.it.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Journey;

/** What the router's answers look like over HTTP, on a site that is cloned from the sample for each test. */
class AddressesIT extends Journey {
    private String name;
    private String host;

    @BeforeEach
    void cloneTheSampleSite() {
        name = "s" + UUID.randomUUID().toString().substring(0, 8);
        host = "http://" + name + ".localhost:" + baseUrl().getPort();
        admin().post(
                        "/sites",
                        Map.of(
                                "blueprint",
                                "/system/Sites/Aspen",
                                "name",
                                name,
                                "policy",
                                "ask",
                                "fields",
                                Map.of("Host", name + ".localhost")))
                .ok();
        publish();
    }

    @Test
    void aNewSiteHasItsOwnHeaderAndFooter() {
        String header =
                admin().item("/content/" + name + "/Shared/Header").path("id").asString();
        admin().patch("/items/" + header, Map.of("fields", Map.of("Name", "Rowan")))
                .ok();
        admin().post("/releases", Map.of("items", List.of("/content/" + name + "/Home/Timber"), "related", true))
                .ok();

        var page = visitor().page(host + "/timber").ok().html();
        assertThat(page.select("body > header").text()).contains("Rowan");
        assertThat(page.select("body > header a, body > footer a").eachAttr("href"))
                .contains("/cabins")
                .allMatch(address -> address.startsWith("/") || address.startsWith("#"));
        assertThat(visitor().page("/timber").html().select("body > header").text())
                .contains("Aspen");
    }

    @Test
    void aNewSiteAnswersAtOnceAndARenamedPageLeavesARedirect() {
        Api.Answer page = visitor().page(host + "/EN/Timber/").ok();
        assertThat(page.html().select("link[rel=canonical]").attr("href")).isEqualTo(host + "/timber");
        assertThat(page.header("Link")).isEqualTo("<" + host + "/timber>; rel=\"canonical\"");

        admin().post("/items/" + idOf("/Timber") + "/rename", Map.of("name", "Træ 木"))
                .ok();
        publish();

        Api.Answer moved = visitor().page(host + "/timber?utm_source=mail");
        assertThat(moved.status()).isEqualTo(301);
        assertThat(moved.header("Location")).isEqualTo("/tr%C3%A6-%E6%9C%A8?utm_source=mail");
        assertThat(visitor().page(host + moved.header("Location")).status()).isEqualTo(200);
        assertThat(visitor().page("/timber").status()).isEqualTo(200);
    }

    @Test
    void theSitesOwnPageIsShownWithTheStatus404() {
        String lost = create(home(), "Lost", "/templates/Aspen/Page", Map.of("Title", "Lost in the woods"));
        admin().patch(
                        "/items/"
                                + admin().item("/system/Sites/" + name)
                                        .path("id")
                                        .asString(),
                        Map.of("fields", Map.of("Not Found Page", lost)))
                .ok();
        publish();

        assertThat(List.of("/nowhere", "/da/nowhere", "/" + "x/".repeat(3_000), "/sitemap-7.xml"))
                .allSatisfy(path -> {
                    Api.Answer answer = visitor().page(host + path);
                    assertThat(answer.status()).isEqualTo(404);
                    assertThat(answer.html().select("h1").text()).isEqualTo("Lost in the woods");
                });
    }

    @Test
    void theSitesOwnPageIsShownWithTheStatus500() {
        String sorry = create(home(), "Sorry", "/templates/Aspen/Page", Map.of("Title", "We are sorry"));
        admin().patch(
                        "/items/"
                                + admin().item("/system/Sites/" + name)
                                        .path("id")
                                        .asString(),
                        Map.of("fields", Map.of("Error Page", sorry)))
                .ok();
        create("/system/Sites/" + name, "Broken", "/templates/System/Routing/Feed", Map.of("Query", "//*["));
        publish();

        Api.Answer answer = visitor().page(host + "/broken.xml");

        assertThat(answer.status()).isEqualTo(500);
        assertThat(answer.html().select("h1").text()).isEqualTo("We are sorry");
    }

    @Test
    void aCachedPageTakesItsSitesTitleAndNamesItsFeeds() {
        publish();
        assertThat(visitor().page(host + "/about").html().title()).endsWith(" · " + name);

        admin().patch(
                        "/items/"
                                + admin().item("/system/Sites/" + name)
                                        .path("id")
                                        .asString(),
                        Map.of("fields", Map.of("Title", "Oak & <Ash>")))
                .ok();
        publish();
        assertThat(visitor().page(host + "/about").html().title()).endsWith(" · Oak & <Ash>");

        create("/system/Sites/" + name, "Our news", "/templates/System/Routing/Feed", Map.of("Query", "Journal/*"));
        publish();
        var link = visitor().page(host + "/da/about").html().select("link[type=application/rss+xml]");

        assertThat(link.eachAttr("title")).containsExactly("Our news");
        assertThat(link.attr("href")).isEqualTo("/da/our-news.xml");
        assertThat(visitor().page(host + link.attr("href")).ok().text()).contains("<description>Oak &amp; &lt;Ash");
    }

    @Test
    void redirectsComeFromACsvFile() {
        String map = create("/system/Sites/" + name, "Old site", "/templates/System/Routing/Redirect Map", Map.of());

        admin().withHeader("Content-Type", "text/csv")
                .post(
                        "/redirect-maps/" + map + "/import",
                        "From;To\r\n/hytter/*;/cabins/$1\r\n/p?id=3;https://example.org/blå\r\n")
                .ok();
        publish();

        assertThat(visitor().page(host + "/hytter/star-cabin").header("Location"))
                .isEqualTo("/cabins/star-cabin");
        assertThat(visitor().page(host + "/hytter/a%0D%0Ab").header("Location")).doesNotContain("\n");
        assertThat(visitor().page(host + "/p?id=3").header("Location")).isEqualTo("https://example.org/bl%C3%A5");
    }

    @Test
    void aRouteShowsItsItemsInItsPageAndAWildcardKeepsItsSegmentInEachLanguage() {
        create("/content/" + name, "Cards", "/templates/System/Common/Folder", Map.of());
        create(
                "/content/" + name + "/Cards",
                "Owl",
                "/templates/Aspen/Article",
                Map.of("Title", "The tawny owl", "Topic", "Night birds"));
        create(
                "/system/Sites/" + name,
                "Wildlife",
                "/templates/System/Routing/Route",
                Map.of(
                        "Pattern",
                        "wildlife/{Topic}/{name}",
                        "Root",
                        "/content/" + name + "/Cards",
                        "Template",
                        "/templates/Aspen/Article",
                        "Page",
                        create(home(), "Animal", "/templates/Aspen/Page", Map.of("Title", "An animal"))));
        create(home() + "/Timber", "*", "/templates/Aspen/Page", Map.of("Title", "Any wood"));
        admin().patch(
                        "/items/"
                                + admin().item("/content/" + name + "/Cards/Owl")
                                        .path("id")
                                        .asString(),
                        Map.of("fields", Map.of("__Workflow state", "")))
                .ok();
        publish();

        assertThat(visitor()
                        .page(host + "/wildlife/night-birds/owl")
                        .ok()
                        .html()
                        .select("h1")
                        .text())
                .isEqualTo("The tawny owl");
        assertThat(visitor()
                        .page(host + "/timber/oak")
                        .ok()
                        .html()
                        .select("footer a")
                        .eachAttr("href"))
                .contains("/da/timber/oak");
    }

    @Test
    void crawlersGetASitemapAndAreToldWhatNotToList() {
        admin().patch("/items/" + idOf("/Timber"), Map.of("fields", Map.of("__No index", "1")))
                .ok();
        publish();

        Api.Answer sitemap = visitor().page(host + "/sitemap.xml").ok();
        assertThat(sitemap.header("Content-Type")).startsWith("application/xml");
        assertThat(sitemap.text()).contains("<loc>" + host + "/da/about</loc>").doesNotContain("/timber<");
        assertThat(visitor().page(host + "/robots.txt").ok().text()).contains("Sitemap: " + host + "/sitemap.xml");
        assertThat(visitor().page(host + "/timber").header("X-Robots-Tag")).isEqualTo("noindex");
    }

    /** Or it would follow what other journeys do to the sample site. */
    @AfterEach
    void removeTheSite() {
        for (String path : List.of("/system/Sites/" + name, "/content/" + name)) {
            String id = admin().item(path).path("id").asString();
            admin().send("DELETE", "/-/api/v1/items/" + id, new byte[0]).ok();
            admin().post("/releases", Map.of("items", List.of(id))).ok();
        }
    }

    private void publish() {
        admin().post(
                        "/releases",
                        Map.of("items", List.of("/content/" + name, "/system/Sites/" + name), "subtree", true))
                .ok();
    }

    private String home() {
        return "/content/" + name + "/Home";
    }

    private String idOf(String path) {
        return admin().item(home() + path).path("id").asString();
    }

    private static String create(String parent, String name, String template, Map<String, String> fields) {
        return admin().post("/items", Map.of("parent", parent, "name", name, "template", template, "fields", fields))
                .ok()
                .json()
                .path("id")
                .asString();
    }
}
