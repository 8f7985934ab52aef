package org.pandocms.it.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Api.Answer;
import org.pandocms.it.harness.Journey;
import tools.jackson.databind.JsonNode;

class ManagementApiIT extends Journey {
    private static final String PAGE = "/templates/Aspen/Page";
    private static final String ROOT = "/items/11111111-1111-1111-1111-111111111111";

    @ParameterizedTest
    @CsvSource({
        "GET, /items?path=/content",
        "GET, /items?path=/content&state=live",
        "POST, /items",
        "PATCH, " + ROOT,
        "POST, /releases",
        "POST, /releases/1/restore",
        "POST, /imports",
        "GET, /jobs/1"
    })
    void everyRouteButTokensNeedsAToken(String method, String path) {
        for (Api stranger : List.of(visitor(), visitor().withToken("wrong"))) {
            assertProblem(stranger.send(method, "/-/api/v1" + path, new byte[0]), 401, "token");
        }
    }

    @Test
    void aWrongPasswordGivesNoTokenAndGuessingIsLimited() {
        Map<String, String> guess = Map.of("user", "nobody", "password", "guess");
        assertProblem(visitor().post("/tokens", guess), 401, "password");

        Answer limited = Stream.generate(() -> visitor().post("/tokens", guess))
                .limit(30)
                .filter(answer -> answer.status() != 401)
                .findFirst()
                .orElseThrow();

        assertProblem(limited, 429, "too many");
        assertThat(limited.header("Retry-After")).matches("[0-9]+");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GET   | /items                          |                                                  | 400 | path is required
            GET   | /items/home                     |                                                  | 400 | not an item id
            GET   | /items?path=/content/Nowhere    |                                                  | 404 | /content/Nowhere
            GET   | ROOT?language=a_b               |                                                  | 400 | not a language
            GET   | ROOT?version=9                  |                                                  | 404 | no version 9
            GET   | ROOT?state=old                  |                                                  | 400 | live or draft
            GET   | ROOT/children?limit=-1          |                                                  | 400 | limit must be
            GET   | /nothing                        |                                                  | 404 | no such route
            GET   | /jobs/7                         |                                                  | 404 | no job
            PUT   | ROOT                            | {}                                               | 405 | method
            POST  | /items                          |                                                  | 400 | JSON object
            POST  | /items                          | null                                             | 400 | JSON object
            POST  | /items                          | {"parent":                                       | 400 | not valid JSON
            POST  | /items                          | {"nmae": "A"}                                    | 400 | no property 'nmae'
            POST  | /items                          | {"parent": "/content", "name": "A"}              | 400 | template is required
            POST  | /items                          | {"parent": "/x", "name": "A", "template": "PAGE"} | 422 | parent '/x'
            POST  | /items                          | {"parent": "/content", "name": "a/b", "template": "PAGE"} | 422 | can't be a name
            POST  | /items                          | {"parent": "/content", "name": "ASPEN", "template": "PAGE"} | 409 | already has
            PATCH | ROOT                            | {"fields": {"Titel": "A"}}                       | 422 | no field 'Titel'
            PATCH | ROOT                            | {"fields": {"__Icon": 5}}                        | 400 | 'fields.__Icon' has the wrong type
            PATCH | ROOT                            | {"fields": {"__Icon": "A"}, "revision": "x"}     | 400 | not a revision
            PATCH | ROOT?language=tlh               | {"fields": {"__Icon": "A"}}                      | 422 | language tlh
            POST  | /releases                       | {}                                               | 400 | at least one
            POST  | /releases                       | {"items": [null]}                                | 400 | each entry
            POST  | /releases                       | {"items": ["/content/Nowhere"]}                  | 404 | /content/Nowhere
            POST  | /releases/99999/restore         |                                                  | 404 | no release 99999
            POST  | /imports                        | {}                                               | 415 | application/zip
            """)
    void badInputGetsAProblemThatNamesTheCause(String method, String path, String body, int status, String cause) {
        byte[] bytes = requireNonNullElse(body, "").replace("PAGE", PAGE).getBytes(UTF_8);

        assertProblem(
                admin().withHeader("Content-Type", "application/json")
                        .send(method, "/-/api/v1" + path.replace("ROOT", ROOT), bytes),
                status,
                cause);
    }

    @Test
    void sizesAreLimited() {
        assertProblem(
                visitor().post("/tokens", Map.of("user", "x".repeat(20_000), "password", "x")), 413, "larger than");
        assertProblem(
                admin().patch(ROOT, Map.of("fields", Map.of("__Icon", "x".repeat(1_000_001)))), 413, "longer than");
    }

    @Test
    void anItemIsReadByPathOrIdWithEveryFieldAndItsOrigin() {
        JsonNode about = admin().get("/items?path=/sitecore/content/aspen/home/about")
                .ok()
                .json();
        String id = about.path("id").asString();

        assertThat(admin().get("/items/%7B" + id.toUpperCase(Locale.ROOT) + "%7D")
                        .json())
                .isEqualTo(about);
        assertThat(about.path("path").asString()).isEqualTo("/content/Aspen/Home/About");
        assertThat(about.path("url").asString()).isEqualTo(baseUrl() + "/about");
        assertThat(Stream.of("Title", "__Enable item fallback", "__Lock")
                        .map(name ->
                                about.path("fields").path(name).path("origin").asString()))
                .containsExactly("own", "standard", "none");
        assertThat(admin().get("/items/" + id + "?language=da")
                        .json()
                        .at("/fields/Title/origin")
                        .asString())
                .isEqualTo("fallback");
        assertThat(admin().get("/items?path=/media%20library")
                        .ok()
                        .json()
                        .path("name")
                        .asString())
                .isEqualTo("media library");
    }

    @Test
    void childrenArePaged() {
        JsonNode page = admin().get(ROOT + "/children?offset=1&limit=2").ok().json();

        assertThat(page.path("total").asInt()).isEqualTo(6);
        assertThat(page.path("items")
                        .valueStream()
                        .map(item -> item.path("name").asString()))
                .containsExactly("Forms", "layout");
    }

    @Test
    void patchesConflictOnlyOnTheSameField() {
        JsonNode page = create("Conflicts");
        String address = "/items/" + page.path("id").asString();
        String seen = page.path("revision").asString();
        admin().patch(address, Map.of("fields", Map.of("Title", "Theirs"), "revision", seen))
                .ok();

        admin().patch(address, Map.of("fields", Map.of("Body", "<p>Mine</p>"), "revision", seen))
                .ok();
        Answer conflict = admin().patch(address, Map.of("fields", Map.of("Title", "Mine"), "revision", seen));

        assertProblem(conflict, 409, "Title");
        assertThat(Stream.of("mine", "theirs")
                        .map(name -> conflict.json().path(name).asString()))
                .containsExactly("Mine", "Theirs");
        assertThat(admin().patch(address, "{\"fields\": {\"Title\": null}}")
                        .ok()
                        .json()
                        .at("/fields/Title/origin")
                        .asString())
                .isNotEqualTo("own");
    }

    @Test
    void aPageGoesLiveChangesIsRevertedRestoredAndUnpublished() {
        JsonNode page = create("Seasons");
        String id = page.path("id").asString();
        String url = page.path("url").asString();
        assertThat(visitor().page(url).status()).isEqualTo(404);
        assertThat(admin().get("/items/" + id + "?state=live").status()).isEqualTo(404);

        publish(Map.of("items", List.of(id)));
        admin().patch("/items/" + id, Map.of("fields", Map.of("Title", "Autumn")))
                .ok();
        assertThat(heading(url)).isEqualTo("Seasons");

        long second = publish(Map.of("items", List.of(page.path("path").asString())));
        assertThat(heading(url)).isEqualTo("Autumn");
        assertThat(visitor().page(url).header("Pando-Release")).isEqualTo(Long.toString(second));

        admin().post("/releases/" + second + "/revert", "").ok();
        assertThat(heading(url)).isEqualTo("Seasons");
        admin().post("/releases/" + second + "/restore", "").ok();
        assertThat(heading(url)).isEqualTo("Autumn");

        publish(Map.of("unpublish", List.of(id)));
        assertThat(visitor().page(url).status()).isEqualTo(404);
    }

    @Test
    void aPublishCanRunAsAJob() {
        JsonNode page = create("In the background");

        Answer started = admin().post(
                        "/releases?wait=false",
                        Map.of("items", List.of(page.path("id").asString())));

        assertThat(started.status()).isEqualTo(202);
        JsonNode job = await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> admin().page(started.header("Location")).json(),
                        polled -> polled.path("state").asString().equals("done"));
        assertThat(job.at("/result/published").asInt()).isEqualTo(1);
        assertThat(heading(page.path("url").asString())).isEqualTo("In the background");
    }

    private static JsonNode create(String name) {
        Answer created = admin().post(
                        "/items",
                        Map.of(
                                "parent",
                                "/content/Aspen/Home/About",
                                "name",
                                name,
                                "template",
                                PAGE,
                                "fields",
                                Map.of("Title", name)));
        assertThat(created.ok().status()).isEqualTo(201);
        assertThat(admin().page(created.header("Location")).json()).isEqualTo(created.json());
        return created.json();
    }

    private static long publish(Map<String, ?> request) {
        return admin().post("/releases", request).ok().json().path("release").asLong();
    }

    private static String heading(String url) {
        return visitor().page(url).ok().html().select("h1").text();
    }

    private static void assertProblem(Answer answer, int status, String cause) {
        assertThat(answer.status()).as(answer.toString()).isEqualTo(status);
        assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
        assertThat(answer.json().path("status").asInt()).isEqualTo(status);
        assertThat(answer.json().path("detail").asString()).contains(cause);
    }
}
