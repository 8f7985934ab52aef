package org.pandocms.it.bench;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.pandocms.cli.data.DataFolder;
import org.pandocms.core.Pando;
import org.pandocms.core.settings.Settings;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.Launcher;
import org.pandocms.it.harness.Ports;

/** Times a rebuild, queries through HTTP, and how soon a publish can be found. */
public final class SearchBenchmark {

    private static final int PAGES = Integer.getInteger("pando.bench.pages", 500_000);
    private static final double MILLI = 1e6;
    private static final int WARM_UPS = 2_000;
    private static final int RUNS = 501;

    private final Verdicts verdicts = new Verdicts();

    private SearchBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        System.out.printf(
                Locale.ROOT,
                "search: Java %s, %d cores, %,d pages%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                PAGES);
        var benchmark = new SearchBenchmark();
        benchmark.run(new Rig(Checkout.freshFolder("bench-search")));
        System.exit(benchmark.verdicts.allHold() ? 0 : 1);
    }

    private void run(Rig rig) throws IOException {
        Path data = rig.folder("data");
        Path peer = rig.folder("lucene");
        try (Pando pando = Pando.open(new Settings(data, Map.of()), Clock.systemUTC())) {
            CorpusSite.create(pando, PAGES);
            rebuild(pando, peer);
        }
        int port = Ports.free();
        rig.serve("pando", Launcher.command("start", "--port", port, "--data", data), "Pando is ready at");
        var visitor = new Api(URI.create(ServedPage.origin(port)));
        await().atMost(Duration.ofMinutes(2)).ignoreExceptions().untilAsserted(() -> find(visitor, Corpus.word(500)));
        queries(visitor, new BareLucene(peer));
        publishes(
                visitor,
                visitor.withToken(Files.readString(new DataFolder(data).token()).strip()));
    }

    private void rebuild(Pando pando, Path peer) throws IOException {
        // The first build of both indexes warms up Lucene for the peer too.
        pando.search().catchUp();
        pando.search().inspection(Articles.ADMIN).rebuild("", true);
        double own = Timing.nanosOf(pando.search()::catchUp);
        double bare = BareLucene.build(peer, PAGES);
        verdicts.fact(
                String.format(
                        Locale.ROOT,
                        "A rebuild takes %.0f s and bare Lucene %.0f s: %.2f times its rate, at least 0.5",
                        own / 1e9,
                        bare / 1e9,
                        bare / own),
                bare / own >= 0.5);
    }

    /** Each search has other words, so its hits are mostly not in Pando's caches. */
    private void queries(Api visitor, BareLucene bare) {
        Map<String, Function<Random, String>> kinds = new LinkedHashMap<>();
        kinds.put("A rare word", random -> Corpus.word(random.nextInt(10_000, Corpus.VOCABULARY - 1)));
        kinds.put(
                "Two words",
                random -> Corpus.word(random.nextInt(100, 300)) + " " + Corpus.word(random.nextInt(300, 1_000)));
        kinds.put("A common word", random -> Corpus.word(random.nextInt(50, 500)));
        System.out.printf("  %-38s %10s %10s%n", "Queries", "median", "p90");
        kinds.forEach((kind, words) -> {
            var mine = new Random(1);
            var theirs = new Random(1);
            var totals = new long[2];
            List<Timing> times = Timing.inTurns(
                    WARM_UPS,
                    RUNS,
                    () -> Timing.nanosOf(() -> totals[0] += find(visitor, words.apply(mine))),
                    () -> Timing.nanosOf(() -> totals[1] += bare.find(words.apply(theirs))));
            if (Math.abs(totals[0] - totals[1]) > totals[1] / 100) {
                throw new AssertionError(kind + " finds " + totals[0] + " in Pando, and " + totals[1] + " in Lucene");
            }
            verdicts.time(
                    String.format(Locale.ROOT, "%s, %,d hits: Lucene", kind, totals[1] / (WARM_UPS + RUNS)),
                    times.get(1));
            verdicts.time("  through HTTP", times.get(0), 2 * times.get(1).median() + 2 * MILLI);
        });
    }

    private void publishes(Api visitor, Api admin) {
        var edition = new AtomicInteger();
        Timing times = Timing.inTurns(5, 51, () -> {
                    String word = "edition" + edition.incrementAndGet();
                    String page = admin.item(CorpusSite.pathOf(edition.get()))
                            .required("id")
                            .asString();
                    admin.patch("/items/" + page, Map.of("fields", Map.of("Title", word)))
                            .ok();
                    return Timing.nanosOf(() -> {
                        admin.post("/releases", Map.of("items", List.of(page))).ok();
                        await().pollInSameThread()
                                .pollDelay(Duration.ZERO)
                                .pollInterval(Duration.ofMillis(5))
                                .until(() -> find(visitor, word) == 1);
                    });
                })
                .get(0);
        verdicts.time("From a publish until it is found", times);
        verdicts.fact(
                String.format(Locale.ROOT, "The slowest took %.0f ms, at most 1,000", times.percentile(100) / MILLI),
                times.percentile(100) <= 1_000 * MILLI);
    }

    private static long find(Api visitor, String words) {
        return visitor.page("http://" + CorpusSite.HOST + "/-/search?q=" + words.replace(' ', '+'))
                .ok()
                .json()
                .required("total")
                .asLong();
    }
}
