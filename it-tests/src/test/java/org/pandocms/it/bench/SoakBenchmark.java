package org.pandocms.it.bench;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Checkout;

/** Keeps the 900 sites busy for an hour, and looks at what is alive in the heap every five minutes. */
public final class SoakBenchmark {
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(Long.getLong("pando.bench.seconds", 300));
    private static final int LOOKS = 12;
    private static final int SLOWNESS = 5;
    private static final double MOST_GROWTH = 1.03;
    private static final int MOST_NAMES_CACHED = 50_000;
    private static final Pattern TOTAL = Pattern.compile("Total +\\d+ +(\\d+)");

    private final Rig rig;
    private final EstateServer server;

    private SoakBenchmark(Rig rig) throws IOException {
        this.rig = rig;
        this.server = new EstateServer(rig, Estate.FULL, Estate.FULL.onH2(rig));
    }

    public static void main(String[] arguments) throws IOException {
        System.out.printf("soak: Java %s, %d sites%n", Runtime.version(), Estate.FULL.sites());
        System.exit(new SoakBenchmark(new Rig(Checkout.freshFolder("bench-soak"))).run() ? 0 : 1);
    }

    private boolean run() {
        fillPageCache();
        fillDraftCaches();
        Crowd crowd = new Crowd(List.of(server), SLOWNESS)
                .with(this::search)
                .with(this::miss)
                .with(this::edit);
        var alive = new ArrayList<Long>();
        for (int look = 1; look <= LOOKS; look++) {
            crowd.run(BETWEEN_LOOKS);
            alive.add(bytesAlive());
            System.out.printf(
                    "  After %4d s: %d MiB alive%n", look * BETWEEN_LOOKS.toSeconds(), alive.get(look - 1) >> 20);
        }
        var verdicts = new Verdicts();
        double growth = meanOf(alive.subList(LOOKS * 3 / 4, LOOKS)) / meanOf(alive.subList(LOOKS / 4, LOOKS / 2));
        verdicts.fact(
                String.format(
                        Locale.ROOT,
                        "The last quarter has %.3f times the heap of the second, at most %.2f",
                        growth,
                        MOST_GROWTH),
                growth <= MOST_GROWTH);
        crowd.judge(verdicts);
        return verdicts.allHold();
    }

    /** A cache that is still filling would look like a leak. */
    private void fillPageCache() {
        int seen = 0;
        for (; seen < server.estate.pages() && fullness("pages") < 0.99; seen += 1_000) {
            IntStream.range(0, 1_000).forEach(n -> server.uncachedPage());
        }
        System.out.printf(Locale.ROOT, "  %,d pages have filled the cache%n", seen);
    }

    /** Authors read the draft, which has caches of its own. */
    private void fillDraftCaches() {
        int seen = 0;
        for (;
                seen < server.estate.pages() && (seen < MOST_NAMES_CACHED || fullness("draft_items") < 0.99);
                seen += 1_000) {
            IntStream.range(0, 1_000).forEach(n -> server.opening());
        }
        System.out.printf(Locale.ROOT, "  %,d items have filled those of the draft%n", seen);
    }

    private double fullness(String cache) {
        return Double.parseDouble(find(
                Pattern.compile("pando_cache_fullness_ratio\\{cache=\"" + cache + "\"} (\\S+)"),
                server.admin.page("/-/metrics").ok().text()));
    }

    private int anyPage() {
        return ThreadLocalRandom.current().nextInt(server.estate.pages());
    }

    private void search() {
        int page = anyPage();
        server.visitor
                .page(URI.create(Estate.addressOf(page))
                        .resolve("/-/search?q=teaser+" + page)
                        .toString())
                .ok();
    }

    private void miss() {
        Api.Answer answer = server.visitor.page(Estate.addressOf(anyPage()) + "/" + UUID.randomUUID());
        if (answer.status() != 404) {
            throw new AssertionError(answer);
        }
    }

    private void edit() {
        server.authors
                .get(0)
                .page(Estate.addressOf(anyPage()) + "?pando_mode=edit")
                .ok();
    }

    /** After a full collection. The histogram stays with the logs, to show what has grown. */
    private long bytesAlive() {
        List<ProcessHandle> family = server.process.family();
        ProcessHandle wildFly = family.stream()
                .filter(process -> process.info().commandLine().orElse("").contains("jboss-modules"))
                .findFirst()
                .orElseThrow();
        var jcmd = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                Long.toString(wildFly.pid()),
                "GC.class_histogram");
        return Long.parseLong(find(TOTAL, rig.run("histogram", jcmd)));
    }

    private static String find(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + pattern + " in:\n" + text))
                .group(1);
    }

    private static double meanOf(List<Long> values) {
        return values.stream().mapToLong(Long::longValue).average().orElseThrow();
    }
}
