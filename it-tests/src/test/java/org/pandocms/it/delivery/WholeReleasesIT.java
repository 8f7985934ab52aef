package org.pandocms.it.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pandocms.it.harness.Api;
import tools.jackson.databind.JsonNode;

/** Visitors get a release whole or not at all. */
class WholeReleasesIT extends ProbeJourney {
    private static final int RELEASES = 1_000;
    private static final int AWAITED_EVERY = 10;
    private static final int MANY = 3_000;
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    @Test
    @Tag("slow")
    void whileAPageAndItsDatasourceArePublishedAThousandTimesNoReaderSeesAMixedPair() {
        String note = create(folder + "/Note", TEMPLATE, "Title", "0");
        set(home, "Title", "0");
        show(use("Note", note));
        Set<String> hits = ConcurrentHashMap.newKeySet();
        Set<String> misses = ConcurrentHashMap.newKeySet();
        Set<String> pastTheCache = ConcurrentHashMap.newKeySet();
        var over = new AtomicBoolean();
        Runnable cached = () -> {
            Api.Answer answer = live("/");
            (answer.header("Pando-Cache").equals("hit") ? hits : misses).add(editionOf(answer));
        };
        Runnable uncached = () -> {
            Api.Answer answer = admin().page(host + "/");
            assertThat(answer.header("Pando-Cache")).isEqualTo("miss");
            pastTheCache.add(editionOf(answer));
        };
        List<CompletableFuture<Void>> readers = Stream.of(cached, cached, uncached)
                .map(read -> CompletableFuture.runAsync(
                        () -> {
                            while (!over.get()) {
                                read.run();
                            }
                        },
                        task -> new Thread(task).start()))
                .toList();

        try {
            for (int number = 1;
                    number <= RELEASES && readers.stream().noneMatch(CompletableFuture::isDone);
                    number++) {
                String edition = String.valueOf(number);
                admin().post("/batch", Map.of("actions", List.of(saving(home, edition), saving(note, edition))))
                        .ok();
                JsonNode release = admin().post("/releases", Map.of("items", List.of(home), "related", true))
                        .ok()
                        .json();
                assertThat(release.path("published").asInt()).isEqualTo(2);
                if (number % AWAITED_EVERY == 0) {
                    // However the threads are scheduled, the readers get to see many releases.
                    await().atMost(PATIENCE)
                            .pollInterval(Duration.ofMillis(2))
                            .until(() -> (hits.contains(edition) && pastTheCache.contains(edition))
                                    || readers.stream().anyMatch(CompletableFuture::isDone));
                }
            }
        } finally {
            over.set(true);
            readers.forEach(CompletableFuture::join);
        }

        System.out.printf(
                "Releases seen: %d as hits, %d as misses, %d past the cache%n",
                hits.size(), misses.size(), pastTheCache.size());
        assertThat(List.of(hits, misses, pastTheCache))
                .allSatisfy(seen -> assertThat(seen).hasSizeGreaterThanOrEqualTo(RELEASES / AWAITED_EVERY));
    }

    @Test
    void aJobThatIsCancelledWhileItWritesLeavesTheLiveSiteAsItWas() {
        show();
        String many = create(home + "/Many", TEMPLATE, "Title", "Many", "__Renderings", layout());
        admin().post(
                        "/batch",
                        Map.of(
                                "actions",
                                IntStream.range(0, MANY)
                                        .mapToObj(number -> Map.of(
                                                "action",
                                                "create",
                                                "with",
                                                Map.of("parent", many, "name", "n" + number, "template", TEMPLATE)))
                                        .toList()))
                .ok();
        set(home, "Title", "Changed");
        try {
            JsonNode job = await().atMost(PATIENCE)
                    .until(
                            this::cancelWhileWriting,
                            ended -> ended.path("state").asString().equals("failed"));

            assertThat(job.at("/problem/detail").asString()).contains("cancelled");
            assertThat(live("/").html().select("h1").text()).isEqualTo("Home");
            assertThat(admin().page(host + "/").html().select("h1").text()).isEqualTo("Home");
            assertThat(live("/many").status()).isEqualTo(404);
            assertThat(admin().post("/releases?dryRun=true", wholeSite())
                            .ok()
                            .json()
                            .path("published")
                            .asInt())
                    .isEqualTo(MANY + 2);
            admin().post("/releases", Map.of("items", List.of(home))).ok();
            assertThat(live("/").html().select("h1").text()).isEqualTo("Changed");
        } finally {
            admin().send("DELETE", "/-/api/v1/items/" + many, new byte[0]).ok();
        }
    }

    @Test
    void aMovedPageThatIsPublishedAloneTakesItsLiveChildAlong() {
        String page = create(home + "/Page", TEMPLATE, "Title", "Page", "__Renderings", layout());
        create(home + "/Page/Child", TEMPLATE, "Title", "Child", "__Renderings", layout());
        String other = create(home + "/Other", TEMPLATE, "Title", "Other", "__Renderings", layout());
        show();
        live("/page/child").ok();

        admin().post("/items/" + page + "/move", Map.of("parent", other)).ok();
        set(home + "/Other/Page", "Title", "Moved");
        admin().post("/releases", Map.of("items", List.of(page))).ok();

        assertThat(live("/other/page").ok().html().select("h1").text()).isEqualTo("Moved");
        assertThat(live("/other/page/child").ok().html().select("h1").text()).isEqualTo("Child");
        assertThat(Stream.of("/page", "/page/child")
                        .map(this::live)
                        .map(answer -> answer.status() + " " + answer.header("Location")))
                .containsExactly("301 /other/page", "301 /other/page/child");
    }

    /** Gives the job as it has ended. If it was too quick to be cancelled, its release is taken back for another try. */
    private JsonNode cancelWhileWriting() {
        long before = latestRelease();
        String job = "/jobs/"
                + admin().post("/releases?wait=false", wholeSite())
                        .ok()
                        .json()
                        .path("id")
                        .asString();
        JsonNode seen = awaitJob(job, state -> state.path("phase").asString().equals("Writing the release"));
        admin().send("DELETE", "/-/api/v1" + job, new byte[0]).ok();
        JsonNode ended = awaitJob(job, state -> false);
        if (ended.path("state").asString().equals("done")) {
            admin().post("/releases/" + ended.at("/result/release").asLong() + "/revert", "")
                    .ok();
        } else {
            assertThat(seen.path("done").asInt()).as("%s", seen).isBetween(1, MANY + 2);
            assertThat(seen.path("total").asInt()).isEqualTo(MANY + 2);
            assertThat(latestRelease()).isEqualTo(before);
        }
        return ended;
    }

    private static JsonNode awaitJob(String job, Predicate<JsonNode> unlessEnded) {
        return await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(2))
                .until(
                        () -> admin().get(job).ok().json(),
                        unlessEnded.or(state -> !state.path("state").asString().equals("running")));
    }

    private Map<String, Object> wholeSite() {
        return Map.of("items", List.of(folder), "subtree", true);
    }

    private static long latestRelease() {
        return admin().get("/releases?limit=1")
                .ok()
                .json()
                .at("/items/0/release")
                .asLong();
    }

    private static Map<String, Object> saving(String item, String title) {
        return Map.of("action", "save", "item", item, "with", Map.of("fields", Map.of("Title", title)));
    }

    /** Fails unless the page and its datasource have the same. */
    private static String editionOf(Api.Answer answer) {
        Document page = answer.ok().html();
        String edition = page.select("h1").text();
        assertThat(page.select("main").text())
                .as("The datasource in release %s", answer.header("Pando-Release"))
                .isEqualTo(edition);
        return edition;
    }
}
