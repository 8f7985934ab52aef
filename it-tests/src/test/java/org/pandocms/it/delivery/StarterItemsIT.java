package org.pandocms.it.delivery;

import static java.net.URLEncoder.encode;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Journey;
import tools.jackson.databind.JsonNode;

/** What the starter theme and the sample site give the page editor. */
class StarterItemsIT extends Journey {
    private static final String RENDERINGS = "/layout/Renderings/Starter";
    private static final String PAGE = "/templates/Aspen/Page";

    @Test
    void everyComponentHasWhatTheGalleryShows() {
        String theme = visitor()
                .page("/")
                .html()
                .select("link[href$=tokens.css]")
                .attr("href")
                .replace("assets/tokens.css", "");

        assertThat(query(RENDERINGS + "/*")).hasSizeGreaterThanOrEqualTo(32).allSatisfy(rendering -> {
            String folder =
                    rendering.path("name").asString().toLowerCase(Locale.ROOT).replace(' ', '-');
            assertThat(value(rendering, "Gallery Group")).isNotBlank();
            assertThat(value(rendering, "__Short description")).endsWith(".");
            assertThat(value(rendering, "__Icon")).startsWith("pi-");
            assertThat(value(rendering, "Datasource Location").isEmpty())
                    .isEqualTo(value(rendering, "Datasource Template").isEmpty());
            assertThat(visitor()
                            .page(theme + "components/" + folder + "/thumbnail.svg")
                            .ok()
                            .header("Content-Type"))
                    .startsWith("image/svg+xml");
        });
    }

    @Test
    void anAreaIsRestrictedOnlyInsideTheComponentThatOpensIt() {
        String page = id(create("Restricted", PAGE, Map.of()));
        String tabs = add(page, Map.of("rendering", RENDERINGS + "/Tabs", "placeholder", "main"))
                .ok()
                .json()
                .path("uid")
                .asString();

        assertThat(add(page, Map.of("rendering", RENDERINGS + "/Quote", "placeholder", "tabs", "owner", tabs))
                        .status())
                .isEqualTo(422);
        add(page, Map.of("rendering", RENDERINGS + "/Tab", "placeholder", "tabs", "owner", tabs))
                .ok();
        for (String key : List.of("main", "cards", "menu")) {
            assertThat(get("/items/" + page + "/placeholder?key=" + key).path("settings"))
                    .isEmpty();
        }
    }

    @Test
    void theSampleContentBreaksNoRuleAndShowsNoToken() {
        for (String top : List.of("Home/Data", "Home/Cabins", "Home/Journal", "Shared", "Presentation")) {
            assertThat(query("/content/Aspen/" + top + "//*"))
                    .isNotEmpty()
                    .allSatisfy(item -> assertThat(
                                    get("/items/" + id(item) + "/validation").path("items"))
                            .as(item.path("path").asString())
                            .isEmpty());
        }
        for (String address : List.of("/", "/da", "/ar", "/ar/cabins", "/ar/about")) {
            assertThat(visitor().page(address).text()).doesNotContain("$name");
        }
    }

    @Test
    void aLandingPageStartsWithItsNameAndItsOwnContent() {
        JsonNode offered = get("/items/" + id(admin().item("/content/Aspen/Home")) + "/insert-options");
        assertThat(offered.findValuesAsString("name")).containsExactly("Page", "Landing page");

        JsonNode page = create("Winter offer", "/templates/Branches/Aspen/Landing page", Map.of());

        Document html = draft(page, "edit");
        assertThat(html.select(".hero h1").text()).isEqualTo("Winter offer");
        assertThat(html.select(".page-body .rich-text").attr("data-pando-field"))
                .startsWith(id(admin().item(page.path("path").asString() + "/Data/Text")));
        assertThat(value(create("Plain offer", PAGE, Map.of()), "Title")).isEqualTo("Plain offer");
    }

    @Test
    void theHeadPrefersTheFieldsForSearchAndSharing() {
        JsonNode page = create("Shared widely", PAGE, Map.of("Summary", "In short", "Picture", picture("Log pile")));
        assertThat(head(page))
                .map(text -> text.replaceFirst("\\?v=.*", ""))
                .containsExactly(
                        "Shared widely · Aspen",
                        "In short",
                        "Shared widely",
                        "In short",
                        baseUrl() + "/-/media/aspen/log-pile.svg");

        var fields = Map.of("Search Title", "Found", "Search Description", "Why", "Share Picture", picture("One root"));
        admin().patch("/items/" + id(page), Map.of("fields", fields)).ok();

        assertThat(head(page))
                .map(text -> text.replaceFirst("\\?v=.*", ""))
                .containsExactly("Found · Aspen", "Why", "Found", "Why", baseUrl() + "/-/media/aspen/one-root.svg");
    }

    @Test
    void pagesAreChosenFromTheSitesOwn() {
        String list = "/items/" + id(admin().item("/content/Aspen/Shared/Footer/Stay")) + "/choices?field=Pages";
        String home = id(admin().item("/content/Aspen/Home"));

        assertThat(get(list).findValuesAsString("name")).containsExactly("Home");
        assertThat(get(list + "&under=" + home).findValuesAsString("name"))
                .contains("Cabins")
                .doesNotContain("Data");
    }

    @Test
    void aPopUpHasOneIdForAuthorsAndVisitors() {
        JsonNode guide = admin().item("/content/Aspen/Home/About/Style guide");

        assertThat(draft(guide, "edit").select("[data-pop-up]").eachAttr("id"))
                .isNotEmpty()
                .isEqualTo(draft(guide, "preview").select("dialog.modal-box").eachAttr("id"));
    }

    @Test
    void eachScriptClaimsAnInsertedComponentOfItsOwnKindOnly() {
        browser().get(baseUrl() + "/about/style-guide");

        Object claimed = browser().executeScript("""
                return [".tabs", ".carousel", ".modal", ":has(> .accordion)", ":has(> pando-compare)", ".section"]
                  .map((kind) => !document.querySelector(kind)
                    .dispatchEvent(new Event("pando:inserted", { bubbles: true, cancelable: true })));""");

        assertThat(claimed).isEqualTo(List.of(true, true, true, true, true, false));
    }

    /** As visitors get it. The page is withdrawn again, so that other tests don't meet it. */
    private static List<String> head(JsonNode page) {
        admin().post("/releases", Map.of("items", List.of(id(page)))).ok();
        Document html = visitor().page(page.path("url").asString()).ok().html();
        admin().post("/releases", Map.of("unpublish", List.of(id(page)))).ok();
        return List.of(
                html.title(),
                html.select("meta[name=description]").attr("content"),
                html.select("meta[property=og:title]").attr("content"),
                html.select("meta[property=og:description]").attr("content"),
                html.select("meta[property=og:image]").attr("content"));
    }

    private static Document draft(JsonNode page, String mode) {
        return admin().page(page.path("url").asString() + "?pando_mode=" + mode)
                .ok()
                .html();
    }

    private static String picture(String name) {
        return "<image mediaid=\"{" + id(admin().item("/media library/Aspen/" + name)) + "}\" />";
    }

    private static Api.Answer add(String page, Map<String, String> component) {
        return admin().post("/items/" + page + "/components", component);
    }

    private static JsonNode create(String name, String template, Map<String, String> fields) {
        var item = Map.of("parent", "/content/Aspen/Home/About", "name", name, "template", template, "fields", fields);
        return admin().post("/items", item).ok().json();
    }

    private static JsonNode query(String query) {
        return get("/query?limit=100&q=" + encode(query, UTF_8)).path("items");
    }

    private static JsonNode get(String path) {
        return admin().get(path).ok().json();
    }

    private static String id(JsonNode item) {
        return item.path("id").asString();
    }

    private static String value(JsonNode item, String field) {
        return item.path("fields").path(field).path("value").asString();
    }
}
