package org.pandocms.it.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.it.harness.Journey;
import org.pandocms.it.harness.SharedData;
import tools.jackson.databind.JsonNode;

/** Sites that come in by {@code ./pando import} and have no views, so that the generic view shows them. */
class ImportedSiteIT extends Journey {
    private static final String ONE_PIXEL = "R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7";

    @TempDir
    Path files;

    @Test
    void aSiteWithNoTemplatesOrViewsIsServedWithinItsRights() throws IOException {
        String layout = "<r><d id='" + SystemIds.DEFAULT_DEVICE.braced() + "' l='" + id("layout") + "'>"
                + "<r uid='" + id("1") + "' id='" + id("teaser") + "' ph='/main/col-right-" + id("3") + "-0' ds='"
                + id("/content/Birch/Offer") + "'/>"
                + "<r uid='" + id("2") + "' id='" + id("teaser") + "' ph='/main/col-left-" + id("3") + "-0' ds='"
                + id("/content/Birch/Home/Secret") + "'/>"
                + "<r uid='" + id("3") + "' id='" + id("columns") + "' ph='main'/></d></r>";
        String denied = "au|extranet\\Anonymous|pe|-item:read|";
        write("/content/Birch/Home", Map.of("__Renderings", layout, "Title", "Birch & <Co>"));
        write("/content/Birch/Home/Prices", Map.of("__Renderings", layout, "Title", "Prices"));
        write(
                "/content/Birch/Home/Secret",
                Map.of("__Renderings", layout, "Title", "For members", "__Security", denied));
        write(
                "/content/Birch/Offer",
                Map.of(
                        "Heading",
                        "- half price",
                        "Photo",
                        "<image mediaid='" + id("/media library/Birch/Dot") + "' />",
                        "Text",
                        "<p>See <a href='~/link.aspx?_id="
                                + id("/content/Birch/Home/Prices").replaceAll("[{}-]", "")
                                + "&amp;_z=z'>prices</a><script>x()</script></p>"));
        write("/media library/Birch/Dot", Map.of("Blob", ONE_PIXEL, "Mime Type", "image/gif", "Extension", "gif"));
        write("/media library/Birch/Closed", Map.of("Blob", ONE_PIXEL, "__Security", denied));

        assertThat(runImport(files).output())
                .contains("http://birch.localhost:" + baseUrl().getPort());
        assertThat(visitor().page("http://birch.localhost/prices").status()).isEqualTo(404);
        assertThat(runImport(files, "--publish").exitCode()).isZero();

        Crawl crawl = Crawl.of(visitor(), "http://birch.localhost");
        Document home = crawl.page("/");
        assertThat(crawl.pages()).containsOnlyKeys("/", "/prices");
        assertThat(crawl.pictures()).singleElement().asString().startsWith("/-/media/birch/dot.gif?v=");
        assertThat(home.select("h1").text()).isEqualTo("Birch & <Co>");
        assertThat(home.select("[data-component]")).hasSize(3);
        assertThat(home.select(".generic-columns > :nth-child(2) h2").text()).isEqualTo("- half price");
        assertThat(home.select(".generic-rich-text a").attr("href")).isEqualTo("/prices");
        assertThat(home.outerHtml()).doesNotContain("For members", "Secret", "<script");
        assertThat(visitor().page("http://birch.localhost/secret").status()).isEqualTo(404);
        assertThat(visitor().page("/-/media/birch/closed.ashx").status()).isEqualTo(404);
    }

    @Test
    void habitatIsBrowsableWithItsTextPicturesAndEveryComponent() {
        assertThat(runImport(SharedData.folder("habitat"), "--publish").output())
                .contains("http://habitat.localhost:");

        Crawl crawl = Crawl.of(visitor(), "http://habitat.localhost");

        assertThat(crawl.page("/").text()).contains("A consistent and discoverable architecture");
        assertThat(crawl.page("/about-habitat").text()).contains("Habitat sites are demonstration sites");
        assertThat(crawl.pages())
                .containsKeys("/modules/feature/news", "/ja-jp", "/da")
                .doesNotContainKey("/secure-page");
        assertThat(crawl.pictures()).hasSizeGreaterThan(30);
        assertThat(crawl.pages().values())
                .allSatisfy(page -> assertThat(page.select("a[href*=link.aspx], img[src*=~]"))
                        .isEmpty());
        assertThat(pagesBelow(admin().item("/content/Habitat/Home"))
                        .map(ImportedSiteIT::componentsShown)
                        .mapToInt(List::size)
                        .sum())
                .isEqualTo(1440);
    }

    private static Stream<JsonNode> pagesBelow(JsonNode item) {
        Stream<JsonNode> below = admin().get("/items/" + item.path("id").asString() + "/children")
                .ok()
                .json()
                .path("items")
                .valueStream()
                .flatMap(ImportedSiteIT::pagesBelow);
        return item.path("url").isNull() ? below : Stream.concat(Stream.of(item), below);
    }

    private static List<Element> componentsShown(JsonNode page) {
        return admin().page(page.path("url").asString() + "?pando_mode=preview")
                .ok()
                .html()
                .select("[data-component]");
    }

    private static String id(String seed) {
        return ItemId.derivedFrom("birch " + seed).braced();
    }

    private void write(String path, Map<String, String> fields) throws IOException {
        Map<String, String> known = Map.of(
                "__Renderings",
                SystemFields.SHARED_LAYOUT.braced(),
                "__Security",
                SystemFields.SECURITY.braced(),
                "Blob",
                SystemFields.BLOB.braced());
        var text =
                new StringBuilder("---\nID: " + id(path) + "\nParent: " + id(path.substring(0, path.lastIndexOf('/')))
                        + "\nTemplate: " + id("template") + "\nPath: /sitecore" + path + "\nSharedFields:\n");
        fields.forEach((name, value) -> text.append(
                "- ID: " + known.getOrDefault(name, id(name)) + "\n  Hint: " + name + "\n  Value: " + value + "\n"));
        Files.writeString(
                files.resolve(path.substring(path.lastIndexOf('/') + 1) + ".yml"),
                text + "Languages:\n- Language: en\n  Versions:\n  - Version: 1\n");
    }
}
