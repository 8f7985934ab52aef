package org.pandocms.it.bench;

import static java.util.Objects.requireNonNull;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.pandocms.it.harness.Checkout;
import tools.jackson.databind.JsonNode;

/** Times publishing: of a whole large site, of one page, and of both at once while visitors keep asking. */
public final class PublishBenchmark {
    private static final int PAGES = Integer.getInteger("pando.bench.pages", 100_000);
    private static final double MILLI = 1e6;
    private static final int WARM_UPS = 100;
    private static final int RUNS = 51;
    private static final Duration IDLE = Duration.ofSeconds(15);
    private static final Duration LOOK_AT_JOB = Duration.ofMillis(100);

    private final Verdicts verdicts = new Verdicts();

    private PublishBenchmark() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        System.out.printf(
                Locale.ROOT,
                "publish: Java %s, %d cores, %,d pages%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                PAGES);
        var benchmark = new PublishBenchmark();
        benchmark.run(new Rig(Checkout.freshFolder("bench-publish")));
        System.exit(benchmark.verdicts.allHold() ? 0 : 1);
    }

    private void run(Rig rig) throws IOException, SQLException {
        Path largeData = rig.folder("large");
        new LargeReleases(largeData, rig.folder("copy"), PAGES, verdicts).run();
        Path smallData = rig.folder("small");
        try (var site = new Articles(smallData, PAGES / 10)) {
            site.create();
            site.pando.publisher().publish(Articles.ADMIN, Articles.subtree(Articles.ALL));
        }
        var large = new ArticleServer(rig, largeData);
        onePage(new ArticleServer(rig, smallData), large);
        besideLargePublish(large);
    }

    private void onePage(ArticleServer small, ArticleServer large) {
        List<Timing> times =
                Timing.inTurns(WARM_UPS, RUNS, small::click, large::click, small::rollback, large::rollback);
        System.out.printf("  %-38s %10s %10s%n", "Until a visitor sees one page", "median", "p90");
        verdicts.time("Publish, in a tenth of the tree", times.get(0), 200 * MILLI);
        verdicts.time(
                "Publish, in the whole tree",
                times.get(1),
                Math.min(200 * MILLI, 1.5 * times.get(0).median()));
        verdicts.time(
                "Rollback, in a tenth of the tree", times.get(2), times.get(0).median());
        verdicts.time("Rollback, in the whole tree", times.get(3), times.get(1).median());
    }

    /** A one-page publish is made once a second all the while, so the large one finds the live site changed when its turn comes. */
    private void besideLargePublish(ArticleServer server) {
        var visitors = new Visitors(server, PAGES);
        Runnable nothing =
                () -> await().pollDelay(IDLE).atMost(IDLE.multipliedBy(2)).until(() -> true);
        visitors.during(nothing);
        Timing idle = visitors.during(nothing);
        var clicks = new ArrayList<Double>();
        var phases = new LinkedHashMap<String, Long>();
        Timing busy = visitors.during(() -> {
            String job = server.publishEverything();
            CompletableFuture<Void> large = CompletableFuture.runAsync(
                    () -> await().pollInterval(LOOK_AT_JOB).forever().until(() -> {
                        JsonNode state = server.job(job);
                        phases.putIfAbsent(state.required("phase").asString(), System.nanoTime());
                        return state.required("state").asString().equals("done");
                    }),
                    task -> new Thread(task).start());
            await().pollInterval(Duration.ofSeconds(1))
                    .forever()
                    .until(() -> clicks.add(server.click()) && large.isDone());
            large.join();
        });
        server.require(Articles.address(PAGES - 1), Articles.heading(PAGES - 1, 2));

        long end = requireNonNull(phases.get("Done"));
        new Timing(List.of((double) (end - Collections.min(phases.values()))))
                .print("Publish everything, in the server");
        new Timing(List.of((double) (end - phases.getOrDefault("Writing the release", end))))
                .print("Its last, locked step");
        new Timing(clicks.stream().sorted().toList()).print("One page beside it");
        double most = Math.max(3 * idle.percentile(99), 50 * MILLI);
        verdicts.fact(
                String.format(
                        Locale.ROOT,
                        "Visitors' p99 is %.1f ms when idle and %.1f ms beside it, at most %.1f",
                        idle.percentile(99) / MILLI,
                        busy.percentile(99) / MILLI,
                        most / MILLI),
                busy.percentile(99) <= most);
    }
}
