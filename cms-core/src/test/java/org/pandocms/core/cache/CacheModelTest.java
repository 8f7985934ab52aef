package org.pandocms.core.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pandocms.core.phrases.Phrases;
import org.pandocms.core.query.Query;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.routing.Answer;
import org.pandocms.core.routing.Router;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.testing.World;
import org.pandocms.core.urls.UrlPaths;

/** Whatever is changed, a cached answer equals a fresh one. Each address is asked in several ways, so that no broad read hides a missed narrow one. */
class CacheModelTest {
    private static final int SEEDS = Integer.getInteger("pando.test.seeds", 2);
    private static final List<String> PATHS = List.of(
            "/",
            "/a",
            "/b",
            "/c",
            "/a-b",
            "/a/a",
            "/a/b",
            "/b/c",
            "/da",
            "/da/a",
            "/da/b",
            "/da/c",
            "/en/a",
            "/aw1",
            "/old",
            "/short",
            "/goods/x1",
            "/goods/1",
            "/sitemap.xml");
    private static final ServerAddress ADDRESS = new ServerAddress("http", "localhost", 80);
    private static final Map<String, BiFunction<Item, Links, Object>> VIEWS = Map.of(
            "title", (page, links) -> page.text("Title"),
            "body", (page, links) -> page.text("Body") + page.text("Sku"),
            "menu",
                    (page, links) -> page.children().stream()
                            .map(child -> child.displayName() + links.to(child))
                            .toList(),
            "languages", (page, links) -> page.languages(),
            "query",
                    (page, links) -> Query.parse(".//*[@Title='w1']").select(page).stream()
                            .map(Item::id)
                            .toList(),
            "phrase",
                    (page, links) ->
                            Phrases.find(page.reader(), links.site(), "Hello").map(entry -> entry.text("Phrase")));

    static IntStream seeds() {
        return IntStream.rangeClosed(1, SEEDS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void afterEachChangeEveryCachedAnswerEqualsAFreshOne(int seed) {
        try (var world = new World()) {
            var random = new Random(seed);
            var edits = new RandomEdits(world, random);
            var cached = new Cached(world);
            int done = 0;
            int hits = 0;
            for (int step = 0; step < 120; step++) {
                done += edits.next() ? 1 : 0;
                for (String path : PATHS) {
                    // Some are passed over, so that entries are also checked across several releases.
                    for (String view : new TreeSet<>(VIEWS.keySet())
                            .stream().filter(each -> random.nextInt(3) > 0).toList()) {
                        String served = cached.get(path + " " + view, reader -> render(reader, path, view));
                        assertThat(served)
                                .as("%s %s after step %d", path, view, step)
                                .endsWith(": " + render(world.visitor(), path, view));
                        hits += served.startsWith("hit") ? 1 : 0;
                    }
                }
            }
            assertThat(done).isGreaterThan(50);
            assertThat(hits).isGreaterThan(5_000);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void alsoWhenRendersRaceWithPublishes(int seed) {
        try (var world = new World()) {
            var edits = new RandomEdits(world, new Random(seed));
            var cached = new Cached(world);
            var over = new AtomicBoolean();
            ExecutorService threads = Executors.newFixedThreadPool(3);
            List<CompletableFuture<Void>> visitors = IntStream.range(0, 3)
                    .mapToObj(number -> CompletableFuture.runAsync(
                            () -> {
                                var random = new Random(seed * 10L + number);
                                while (!over.get()) {
                                    String path = PATHS.get(random.nextInt(PATHS.size()));
                                    long acknowledged = world.visitor().step();
                                    Moment moment = world.pando.freshness().now();
                                    assertThat(moment.release()).isGreaterThanOrEqualTo(acknowledged);
                                    assertThat(cached.cache
                                                    .get(
                                                            path,
                                                            input -> null,
                                                            moment,
                                                            () -> render(moment.reader(), path, "menu"))
                                                    .value())
                                            .as(path)
                                            .isEqualTo(render(moment.reader(), path, "menu"));
                                }
                            },
                            threads))
                    .toList();
            try {
                for (int step = 0; step < 60; step++) {
                    edits.next();
                    PATHS.forEach(path -> assertThat(cached.get(path, reader -> render(reader, path, "menu")))
                            .endsWith(": " + render(world.visitor(), path, "menu")));
                }
            } finally {
                over.set(true);
                threads.shutdown();
                visitors.forEach(CompletableFuture::join);
            }
        }
    }

    private static String render(ContentReader reader, String path, String view) {
        List<String> segments = UrlPaths.typed(path);
        return Sites.of(reader)
                .answering(ADDRESS, segments)
                .flatMap(site -> new Router(reader, site, ADDRESS)
                        .answer(segments, name -> null)
                        .map(answer -> {
                            if (answer instanceof Answer.Page page) {
                                return page.item().id()
                                        + page.canonical()
                                        + VIEWS.get(view)
                                                .apply(
                                                        page.item(),
                                                        new Links(page.item().reader(), site, ADDRESS, "", ""));
                            }
                            return answer instanceof Answer.Text text
                                    ? text.body().get().toString()
                                    : answer.toString();
                        }))
                .orElse("nothing");
    }
}
