package org.pandocms.it.delivery;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.assertj.core.api.SoftAssertions;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pandocms.it.harness.Api;
import tools.jackson.databind.JsonNode;

/** The routes of releases, bundles, status and review links, and the pages that they lead to. */
class ReleaseRoutesIT extends ProbeJourney {
    private static final String PREVIEW = "/?pando_mode=preview&";

    private String page;

    @BeforeEach
    void publishTheSite() {
        page = idOf(home);
        show(use("Body", ""));
    }

    @Test
    void aReleaseIsRehearsedMadeListedRevertedAndRestored() {
        set(home, "Title", "Second");
        assertThat(status()).isEqualTo("changed");
        assertThat(admin().post("/releases?dryRun=true", withParts())
                        .ok()
                        .json()
                        .path("published")
                        .asInt())
                .isEqualTo(1);
        assertThat(title()).isEqualTo("Home");

        long release = admin().post("/releases", Map.of("items", List.of(page), "note", "Blå & <b>"))
                .ok()
                .json()
                .path("release")
                .asLong();

        assertThat(status() + " " + title()).isEqualTo("live Second");
        JsonNode entry = admin().get("/releases?limit=1").ok().json().at("/items/0");
        assertThat(Stream.of("release", "author", "cause", "note", "published")
                        .map(key -> entry.path(key).asString()))
                .containsExactly(String.valueOf(release), "sitecore\\admin", "publish", "Blå & <b>", "1");
        JsonNode item =
                admin().get("/releases/" + release + "/items").ok().json().at("/items/0");
        assertThat(Stream.of("/id", "/change", "/fields/0")
                        .map(key -> item.at(key).asString()))
                .containsExactly(page, "changed", "Title");

        admin().post("/releases/" + release + "/revert", "").ok();
        assertThat(status() + " " + title()).isEqualTo("changed Home");
        admin().post("/releases/" + release + "/restore", "").ok();
        assertThat(title()).isEqualTo("Second");
        set(home, "Title", "Third");
        publishPage();
        assertThat(admin().post("/releases/" + release + "/revert", "").status())
                .isEqualTo(409);
        admin().post("/releases", Map.of("unpublish", List.of(page))).ok();
        assertThat(status()).isEqualTo("taken-off");
    }

    @Test
    void theServerRunsAScheduleOnTimeWithTheContentThatItHeld() {
        set(home, "Title", "Scheduled");
        String bundle = schedule(Instant.now().plus(Duration.ofDays(1)));
        set(home, "Title", "Later");
        assertThat(status() + " " + title()).isEqualTo("scheduled Home");
        Instant time = Instant.now().plusSeconds(4).truncatedTo(ChronoUnit.MILLIS);

        admin().post(
                        bundle + "/schedule",
                        Map.of("at", time.atOffset(ZoneOffset.ofHours(2)).toString()))
                .ok();

        await().atMost(Duration.ofMinutes(1)).until(this::title, "Scheduled"::equals);
        JsonNode entry = admin().get("/releases?limit=1").ok().json().at("/items/0");
        // A ticker that was not woken would look again only after 30 s.
        assertThat(Instant.parse(entry.path("time").asString())).isBetween(time, time.plusSeconds(15));
        JsonNode ended = admin().get(bundle).ok().json();
        assertThat(ended.path("state").asString()).isEqualTo("published");
        assertThat(ended.path("release").asLong())
                .isEqualTo(entry.path("release").asLong());
    }

    @Test
    void aBundleGathersChangesAndIsPublishedOnce() {
        String other = create(home + "/Other", TEMPLATE, "Title", "Other", "__Renderings", layout());
        set(home, "Title", "Bundled");
        String bundle = open();
        assertThat(admin().patch(bundle, Map.of("add", List.of(home + "/Other")))
                        .ok()
                        .json()
                        .path("items")
                        .values())
                .extracting(JsonNode::asString)
                .containsExactly(page, other);
        assertThat(admin().get("/bundles").ok().json().path("items").values())
                .extracting(each -> each.path("name").asString())
                .contains(name);

        Instant time = Instant.now().plus(Duration.ofDays(2)).truncatedTo(ChronoUnit.SECONDS);
        admin().post(bundle + "/schedule", Map.of("at", time.toString())).ok();
        assertThat(admin().get("/items/" + other + "/status")
                        .ok()
                        .json()
                        .path("goesLive")
                        .asString())
                .isEqualTo(time.toString());
        assertThat(admin().patch(bundle, Map.of("remove", List.of(other))).status())
                .isEqualTo(409);
        assertThat(admin().post(bundle + "/schedule", "{}")
                        .ok()
                        .json()
                        .path("state")
                        .asString())
                .isEqualTo("open");
        assertThat(admin().get("/items/" + other + "/status")
                        .ok()
                        .json()
                        .path("status")
                        .asString())
                .isEqualTo("not-live");

        assertThat(admin().post(bundle + "/publish", "")
                        .ok()
                        .json()
                        .path("published")
                        .asInt())
                .isEqualTo(2);
        assertThat(title()).isEqualTo("Bundled");
        live("/other").ok();
        assertThat(admin().post(bundle + "/publish", "").status()).isEqualTo(409);
        String unwanted = open();
        delete(unwanted).ok();
        assertThat(admin().get(unwanted).status()).isEqualTo(404);
    }

    @Test
    void anOldReleaseIsShownWithThePictureThatHasSinceComeOff() throws IOException {
        String picture = illustrate("Then", 30);
        long release = publishPage();
        illustrate("Now", 40);
        publishPage();
        admin().post("/releases", Map.of("unpublish", List.of(picture))).ok();

        assertShows(admin(), PREVIEW + "pando_release=" + release, "Then", 30);
        assertThat(live(PREVIEW + "pando_release=" + release).status()).isEqualTo(401);
        assertThat(live("/?pando_release=" + release).html().select("h1").text())
                .isEqualTo("Now");
    }

    @Test
    void aTimeToComeIsShownWithThePictureThatIsScheduled() throws IOException {
        Instant time = Instant.now().plus(Duration.ofDays(3));
        illustrate("Coming", 30);
        String bundle = schedule(time);
        illustrate("Draft", 40);

        assertShows(admin(), PREVIEW + "pando_at=" + time.plusSeconds(1), "Coming", 30);
        assertThat(admin().page(host + PREVIEW + "pando_at=" + time.minusSeconds(1))
                        .ok()
                        .html()
                        .select("h1")
                        .text())
                .isEqualTo("Home");
        assertThat(live(PREVIEW + "pando_at=" + time).status()).isEqualTo(401);
        delete(bundle).ok();
    }

    @Test
    void aReviewLinkShowsTheDraftWithItsPictureToAnyoneUntilItIsWithdrawn() throws IOException {
        illustrate("For review", 30);
        String links = "/items/" + page + "/review-links";
        JsonNode link = admin().post(links, Map.of("days", 3)).ok().json();
        URI url = URI.create(link.path("url").asString());
        String address = url.getRawPath() + "?" + url.getRawQuery();

        String picture = assertShows(visitor(), address, "For review", 30);
        assertThat(visitor().page(url.toString()).ok().html().select("h1").text())
                .isEqualTo("For review");
        assertThat(admin().get(links).ok().text()).contains("expires").doesNotContain(url.getRawQuery());

        assertThat(delete(links + "/" + link.path("id").asLong())
                        .ok()
                        .json()
                        .path("total")
                        .asInt())
                .isZero();
        assertThat(List.of(live(address).status(), live(picture).status()))
                .allSatisfy(status -> assertThat(status).isBetween(400, 499));
    }

    @Test
    void badInputIsRefusedAndNeverGives500() {
        var answers = new ArrayList<Api.Answer>();
        String bundle = open();
        String links = "/items/" + page + "/review-links";
        for (String number : List.of(
                "0", "-1", "x", "1.5", "2147483647", "999999999999999999", "9".repeat(30), "%20", "%E6%9C%A8")) {
            Stream.of("/releases/%s/items", "/bundles/%s", "/items/%s/status", "/items/%s/review-links", "/jobs/%s")
                    .forEach(route -> answers.add(admin().get(route.formatted(number))));
            Stream.of("/releases/%s/revert", "/releases/%s/restore", "/bundles/%s/publish", "/bundles/%s/schedule")
                    .forEach(route -> answers.add(admin().post(route.formatted(number), "{}")));
            Stream.of("/bundles/", links + "/", "/jobs/").forEach(route -> answers.add(delete(route + number)));
            answers.add(admin().page(host + PREVIEW + "pando_at=" + number));
            answers.add(admin().page(host + PREVIEW + "pando_release=" + number));
            answers.add(live("/?pando_review=" + number));
        }
        for (String body : List.of("", "null", "[]", "7", "{", "{\"nothing\": 1}")) {
            Stream.of("/releases", "/bundles", bundle + "/schedule", links)
                    .forEach(route -> answers.add(admin().post(route, body)));
            answers.add(admin().patch(bundle, body));
        }
        String named = "{\"items\": [\"" + page + "\"], ";
        for (String release : List.of(
                "{}",
                "{\"items\": [null]}",
                "{\"items\": [\"\"]}",
                "{\"items\": [\"/no/such\"]}",
                "{\"items\": 1}",
                "{\"unpublish\": [\"\\u0000\"]}",
                "{\"site\": \"\"}",
                named + "\"site\": \"Aspen\"}",
                named + "\"languages\": [\"\"]}",
                named + "\"languages\": [\"xx-YY\"]}",
                named + "\"languages\": [\"a|b\"]}",
                named + "\"leaveOut\": [\"x\"]}",
                named + "\"note\": \"" + "n".repeat(2_001) + "\"}")) {
            answers.add(admin().post("/releases", release));
            answers.add(admin().post(
                            "/bundles",
                            "{\"at\": \"" + Instant.now().plus(Duration.ofDays(1)) + "\", \"release\": " + release
                                    + "}"));
        }
        for (String time : List.of(
                "",
                "soon",
                "2030-01-01T00:00:00",
                "2030-02-30T00:00:00Z",
                "2001-01-01T00:00:00Z",
                "9999-01-01T00:00:00Z",
                "+999999999-01-01T00:00:00Z")) {
            answers.add(admin().post(bundle + "/schedule", Map.of("at", time)));
            answers.add(admin().post("/bundles", Map.of("at", time, "release", withParts())));
        }
        Stream.of("", " ", "a\nb", "n".repeat(101))
                .forEach(bad -> answers.add(admin().post("/bundles", Map.of("name", bad, "release", withParts()))));
        Stream.of("0", "31", "-1", "null", "\"x\"", "99999999999")
                .forEach(days -> answers.add(admin().post(links, "{\"days\": " + days + "}")));
        Stream.of("wait=x", "dryRun=2").forEach(query -> answers.add(admin().post("/releases?" + query, withParts())));
        Stream.of("/releases?limit=-1", "/releases?offset=x", "/bundles?limit=x")
                .forEach(route -> answers.add(admin().get(route)));
        Stream.of("/releases", "/bundles", links, "/items/" + page + "/status")
                .forEach(route -> answers.add(visitor().get(route)));

        SoftAssertions.assertSoftly(all -> answers.forEach(
                answer -> all.assertThat(answer.status()).as("%.400s", answer).isBetween(400, 499)));
        for (String time : List.of("0001-01-01T00:00:00Z", "9999-12-31T23:59:59Z", "%2B200000000-01-01T00:00:00Z")) {
            assertThat(admin().page(host + PREVIEW + "pando_at=" + time).status())
                    .as(time)
                    .isLessThan(500);
        }
        assertThat(admin().get("/releases?offset=2000000000").status()).isLessThan(500);
        delete(bundle).ok();
    }

    /** Gives the picture's address. Visitors have neither the page nor the picture. */
    private String assertShows(Api client, String address, String title, int width) throws IOException {
        Api.Answer answer = client.page(host + address).ok();
        Document shown = answer.html();
        String picture = shown.select("main img").attr("src");
        assertThat(shown.select("h1").text()).isEqualTo(title).isNotEqualTo(title());
        assertThat(answer.header("Cache-Control")).isEqualTo("no-store");
        Api.Answer image = client.page(host + picture).ok();
        assertThat(ImageIO.read(new ByteArrayInputStream(image.bytes())).getWidth())
                .isEqualTo(width);
        assertThat(image.header("Cache-Control")).contains("no-store");
        assertThat(live(URI.create(picture).getRawPath()).status()).isEqualTo(404);
        return picture;
    }

    /** Gives the page a title and a new picture, and gives the picture's id. */
    private String illustrate(String title, int width) throws IOException {
        var png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, 20, BufferedImage.TYPE_INT_RGB), "png", png);
        String form = String.join(
                "\r\n",
                "--cut",
                "Content-Disposition: form-data; name=\"parent\"",
                "",
                "/media library/Aspen",
                "--cut",
                "Content-Disposition: form-data; name=\"file\"; filename=\"" + name + width + ".png\"",
                "",
                png.toString(ISO_8859_1),
                "--cut--",
                "");
        String id = admin().withHeader("Content-Type", "multipart/form-data; boundary=cut")
                .send("POST", "/-/api/v1/media", form.getBytes(ISO_8859_1))
                .ok()
                .json()
                .path("id")
                .asString();
        set(
                home,
                "Title",
                title,
                "Body",
                "<p><img alt=\"Black\" src=\"-/media/" + id.replace("-", "") + ".ashx\"></p>");
        return id;
    }

    private Map<String, Object> withParts() {
        return Map.of("items", List.of(page), "related", true);
    }

    private long publishPage() {
        return admin().post("/releases", withParts())
                .ok()
                .json()
                .path("release")
                .asLong();
    }

    private String open() {
        return routeOf(admin().post("/bundles", Map.of("name", name, "release", withParts())));
    }

    private String schedule(Instant time) {
        return routeOf(admin().post("/bundles", Map.of("at", time.toString(), "release", withParts())));
    }

    private static String routeOf(Api.Answer bundle) {
        return "/bundles/" + bundle.ok().json().path("id").asLong();
    }

    private static Api.Answer delete(String route) {
        return admin().send("DELETE", "/-/api/v1" + route, new byte[0]);
    }

    private String status() {
        return admin().get("/items/" + page + "/status")
                .ok()
                .json()
                .path("status")
                .asString();
    }

    private String title() {
        return live("/").ok().html().select("h1").text();
    }
}
