package org.pandocms.it.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pandocms.core.item.SystemIds;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Journey;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The routes of the content tree that the manual's examples leave out, and bad input to all of them. */
class ContentTreeIT extends Journey {
    private static final String PAGE = "/templates/Aspen/Page";

    private String top;

    @BeforeEach
    void makeAFolder() {
        top = create("/content", "Tree " + UUID.randomUUID(), "/templates/System/Common/Folder", Map.of());
    }

    @Test
    void itemsAreOrderedCopiedAndUnparented() {
        String a = page(top, "a");
        String b = page(top, "b");
        page(a, "x");

        post(a, "copy", Map.of("after", b, "name", "A copy"));
        assertThat(names(top)).containsExactly("a", "b", "A copy");
        post(top, "sort", Map.of("by", "reverse"));
        assertThat(names(top)).containsExactly("b", "A copy", "a");
        post(top, "sort", Map.of("by", "default", "order", List.of("b")));
        post(a, "unparent", Map.of());
        assertThat(names(top)).containsExactlyInAnyOrder("a", "b", "A copy", "x");

        post(b, "delete-siblings", Map.of());
        assertThat(names(top)).containsExactly("b");
        assertThat(admin().get("/recycle-bin?limit=3").ok().json().findValuesAsString("name"))
                .containsExactly("A copy", "a", "x");
    }

    @Test
    void aDeletedPageBreaksItsLinksAndLeavesTheSiteWhenThatIsPublished() {
        String target = page(top, "Target");
        String holder = create(top, "Holder", PAGE, Map.of("Body", "<a href=\"~/link.aspx?_id=" + target + "\">x</a>"));
        admin().post("/releases", Map.of("items", List.of(target))).ok();

        Api.Answer deleted = delete("/items/" + target).ok();
        assertThat(admin().get("/reports/broken-links?limit=1000")
                        .ok()
                        .json()
                        .path("rows")
                        .findValuesAsString("itemId"))
                .contains(holder);
        assertThat(admin().get("/items/" + target + "?state=live").status()).isEqualTo(200);
        admin().post("/releases", Map.of("items", List.of(target))).ok();
        assertThat(admin().get("/items/" + target + "?state=live").status()).isEqualTo(404);

        admin().post("/changes/" + deleted.header("Pando-Change-Set") + "/undo", Map.of())
                .ok();
        assertThat(admin().get("/items/" + holder + "/references")
                        .ok()
                        .json()
                        .at("/items/0/targetId")
                        .asString())
                .isEqualTo(target);
    }

    @Test
    void versionsAreListedTranslatedAndRemoved() {
        String page = create(top, "Page", PAGE, Map.of("Title", "Hello"));

        assertThat(post(page, "versions?language=ar&from=en", Map.of())
                        .at("/fields/Title/value")
                        .asString())
                .isEqualTo("Hello");
        assertThat(admin().get("/items/" + page + "/versions").ok().json().findValuesAsString("language"))
                .containsExactly("ar", "en");
        assertThat(delete("/items/" + page + "/versions/1?language=ar")
                        .ok()
                        .json()
                        .path("version")
                        .asInt())
                .isZero();
    }

    @Test
    void aMirrorBecomesACloneThatAsksAndThenAnItemOfItsOwn() {
        String source = page(top, "Source");
        String clone = post(source, "clone", Map.of("parent", top, "name", "Mirror", "policy", "mirror"))
                .path("id")
                .asString();
        assertThat(admin().patch("/items/" + clone, Map.of("fields", Map.of("Title", "Mine")))
                        .status())
                .isEqualTo(409);

        post(clone, "clone-policy", Map.of("policy", "ask"));
        page(source, "Child");
        assertThat(admin().get("/items/" + source + "/clones")
                        .ok()
                        .json()
                        .at("/items/0/policy")
                        .asString())
                .isEqualTo("ask");
        assertThat(admin().get("/items/" + top + "/notices?subtree=true")
                        .ok()
                        .json()
                        .at("/items/0/message")
                        .asString())
                .contains("'Child'");
        post(clone, "reject", Map.of());

        assertThat(names(clone)).isEmpty();
        assertThat(post(clone, "unclone", Map.of()).path("sourceId").isNull()).isTrue();
    }

    @Test
    void aTemplateOffersInsertOptionsAndChoices() {
        String template = create(top, "Tagged", "/templates/System/Templates/Template", Map.of());
        String section = create(template, "Data", "/templates/System/Templates/Template section", Map.of());
        create(
                section,
                "Pages",
                "/templates/System/Templates/Template field",
                Map.of("Type", "Treelist", "Source", "DataSource=" + top + "&IncludeTemplatesForSelection=Page"));
        String page = page(top, "Page");
        create(template, "__Standard Values", template, Map.of("__Masters", PAGE, "__Display name", "About $name"));

        post(page, "change-template", Map.of("template", template));
        assertThat(post(page, "expand-tokens", Map.of()).path("displayName").asString())
                .isEqualTo("About Page");
        page(top, "Choice");

        assertThat(admin().get("/items/" + page + "/insert-options").ok().json().findValuesAsString("path"))
                .containsExactly(PAGE);
        assertThat(admin().get("/items/" + page + "/choices?field=Pages&under=" + top)
                        .ok()
                        .json()
                        .findValuesAsString("selectable"))
                .containsExactly("true", "false", "false");
    }

    @Test
    void aBatchTakesEveryRouteThatWritesAnItem() {
        JsonNode paths = visitor().get("/openapi.json").ok().json().path("paths");
        List<String> actions = paths.propertyNames().stream()
                .filter(path -> path.matches("/items/\\{id}/[a-z-]+")
                        && paths.path(path).has("post"))
                .map(path -> path.substring(path.lastIndexOf('/') + 1).replace("versions", "add-version"))
                // Steps of a review, which no undo takes back, rules, which name accounts, and what takes a file.
                .filter(action ->
                        !action.matches("workflow|assign|comments|review-links|check-in|check-out|rights|spreadsheet"))
                .toList();

        assertThat(actions)
                .contains("move", "unbucket")
                .allSatisfy(action -> assertThat(admin().post(
                                        "/batch?dryRun=true",
                                        Map.of("actions", List.of(Map.of("action", action, "item", top))))
                                .text())
                        .doesNotContain("There is no action"));
        assertThat(admin().post("/batch", Map.of("actions", List.of(Map.of("action", "shred", "item", top))))
                        .text())
                .contains("There is no action 'shred'");
        assertThat(admin().post("/batch", Map.of("actions", Collections.nCopies(20_001, Map.of("action", "unparent"))))
                        .status())
                .isEqualTo(413);
    }

    @Test
    void anAuthorWithoutRightsChangesNothingByAnyRoute() {
        String page = page(top, "Page");
        page(page, "Child");
        page(top, "Sibling");
        String user = "reader" + UUID.randomUUID().toString().substring(0, 8);
        admin().post("/users", Map.of("name", user, "password", "a long password", "roles", List.of()))
                .ok();
        Api reader = visitor().signedIn(user, "a long password");
        Map<String, Object> elsewhere = Map.of("parent", top, "name", "Other");

        Map.<String, Object>of(
                        "move",
                        elsewhere,
                        "copy",
                        elsewhere,
                        "clone",
                        elsewhere,
                        "rename",
                        Map.of("name", "Other"),
                        "sort",
                        Map.of("by", "reverse"),
                        "change-template",
                        Map.of("template", "/templates/Aspen/Article"))
                .forEach((action, body) -> assertThat(reader.post("/items/" + page + "/" + action, body)
                                .status())
                        .as(action)
                        .isEqualTo(403));
        assertThat(List.of("duplicate", "unparent", "delete-siblings", "versions", "bucket", "unbucket", "accept"))
                .allSatisfy(action -> assertThat(reader.post("/items/" + page + "/" + action, Map.of())
                                .status())
                        .as(action)
                        .isEqualTo(403));
        assertThat(reader.send("DELETE", "/-/api/v1/items/" + page, new byte[0]).status())
                .isEqualTo(403);
    }

    @Test
    void aWriteWithAParameterThatItDoesNotTakeIsRefused() {
        assertThat(delete("/items/" + top + "?dryRun=true").text()).contains("no parameter 'dryRun'");
        assertThat(admin().patch("/items/" + top + "?lang=da", Map.of("fields", Map.of()))
                        .status())
                .isEqualTo(400);
        assertThat(admin().patch("/items/" + top, Map.of("fields", Map.of("__Sortorder", 5)))
                        .text())
                .contains("must be a string");
        assertThat(admin().get("/items/" + top + "?anything=1").status()).isEqualTo(200);
    }

    /** Walks the description, so that a new route is covered without being named here. */
    @Test
    void noRouteAnswersBadInputWithAServerError() {
        String page = page(top, "Page");
        JsonNode description = visitor().get("/openapi.json").ok().json();
        var statuses = new TreeSet<Integer>();
        description
                .path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    if (!path.matches("/(items|query|batch|changes|recycle-bin|reports).*")
                            || path.equals("/items/{id}/delete-siblings")) {
                        return;
                    }
                    JsonNode properties = description
                            .at(operation
                                    .at("/requestBody/content/application~1json/schema/$ref")
                                    .asString("#/none")
                                    .substring(1))
                            .path("properties");
                    for (String id : List.of(page, SystemIds.ROOT.toString().replace('1', '0'), "nonsense")) {
                        String address = "/-/api/v1" + path.replace("{id}", id).replaceAll("\\{\\w+}", "99999999");
                        for (String bad : List.of("", "/", "-1", "{[\u0000'")) {
                            var body = new HashMap<String, Object>();
                            properties
                                    .propertyNames()
                                    .forEach(name -> body.put(
                                            name,
                                            properties
                                                            .at("/" + name + "/type")
                                                            .toString()
                                                            .contains("string")
                                                    ? bad
                                                    : null));
                            Stream.concat(
                                            Stream.of("none"),
                                            operation.path("parameters").findValuesAsString("name").stream())
                                    .forEach(name -> {
                                        if (!(method.equals("delete") && id.equals(page) && name.matches("none|id"))
                                                && !(bad.equals("/") && body.containsKey("parent"))) {
                                            Api.Answer answer = admin().withHeader("Content-Type", "application/json")
                                                    .send(
                                                            method.toUpperCase(Locale.ROOT),
                                                            address
                                                                    + (name.matches("none|id|number")
                                                                            ? ""
                                                                            : "?" + name + "="
                                                                                    + URLEncoder.encode(bad, UTF_8)),
                                                            JsonMapper.shared().writeValueAsBytes(body));
                                            assertThat(answer.status())
                                                    .as("%s", answer)
                                                    .isLessThan(500);
                                            if (answer.status() != 204) {
                                                assertThat(answer.header("Content-Type"))
                                                        .as("%s", answer)
                                                        .contains(
                                                                answer.status() < 400
                                                                        ? "application/json"
                                                                        : "application/problem+json");
                                            }
                                            statuses.add(answer.status());
                                        }
                                    });
                        }
                    }
                }));

        assertThat(statuses).contains(200, 400, 404, 409, 422);
    }

    private static String page(String parent, String name) {
        return create(parent, name, PAGE, Map.of());
    }

    private static String create(String parent, String name, String template, Map<String, String> fields) {
        return admin().post("/items", Map.of("parent", parent, "name", name, "template", template, "fields", fields))
                .ok()
                .json()
                .path("id")
                .asString();
    }

    private static JsonNode post(String id, String action, Object body) {
        return admin().post("/items/" + id + "/" + action, body).ok().json();
    }

    private static Api.Answer delete(String path) {
        return admin().send("DELETE", "/-/api/v1" + path, new byte[0]);
    }

    private static List<String> names(String parent) {
        return admin().get("/items/" + parent + "/children")
                .ok()
                .json()
                .path("items")
                .valueStream()
                .map(item -> item.path("name").asString())
                .toList();
    }
}
