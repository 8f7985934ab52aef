package org.pandocms.it.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pandocms.it.harness.Checkout;

/** Loads one page in Pando with its caches beside nginx, and without them beside WordPress. */
public final class PagesBenchmark {
    private static final int RUNS = 3;
    private static final int SECONDS = Integer.getInteger("pando.bench.seconds", 10);
    private static final int WARM_UP_SECONDS = Integer.getInteger("pando.bench.warmup", 60);
    private static final double OF_NGINX = 0.7;
    private static final double OF_WORDPRESS = 12;
    private static final double SIZE_TOLERANCE = 0.02;

    private PagesBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        var folder = Checkout.freshFolder("bench-pages");
        var rig = new Rig(folder);
        var wordPress = WordPress.start(rig);
        var pando = PandoPages.start(rig, folder.resolve("data"));
        byte[] page = pando.cached().verifiedBytes();
        var nginx = Nginx.serveFile(rig, page);
        var contenders = List.of(nginx, pando.cached(), wordPress, pando.uncached());
        contenders.forEach(contender -> requireSize(contender, page.length));

        System.out.printf(
                Locale.ROOT,
                "pages: Java %s, %d cores, %,d bytes, requests a second, median of %d runs of %d s%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                page.length,
                RUNS,
                SECONDS);
        var wrk = new Wrk(rig);
        for (var contender : contenders) {
            // Rendering is the most code for the JVM to compile.
            int seconds = contender.equals(pando.uncached()) ? WARM_UP_SECONDS : WARM_UP_SECONDS / 4;
            wrk.requestsPerSecond(contender, Math.max(1, seconds));
        }
        var medians = new LinkedHashMap<ServedPage, Double>();
        inTurns(wrk, contenders).forEach((contender, rates) -> medians.put(contender, report(contender, rates)));

        boolean cachedHolds = judge("Cached", medians.get(pando.cached()) / medians.get(nginx), "nginx", OF_NGINX);
        boolean uncachedHolds =
                judge("Uncached", medians.get(pando.uncached()) / medians.get(wordPress), "WordPress", OF_WORDPRESS);
        System.exit(cachedHolds && uncachedHolds ? 0 : 1);
    }

    private static void requireSize(ServedPage contender, int expected) {
        int size = contender.verifiedBytes().length;
        if (Math.abs(size - expected) > SIZE_TOLERANCE * expected) {
            throw new AssertionError(contender.name() + " serves " + size + " bytes, and Pando's cache " + expected);
        }
    }

    /** The contenders take turns, so that a busy moment of the machine hits them alike. */
    private static Map<ServedPage, List<Double>> inTurns(Wrk wrk, List<ServedPage> contenders) {
        var rates = new LinkedHashMap<ServedPage, List<Double>>();
        for (int run = 0; run < RUNS; run++) {
            for (var contender : contenders) {
                rates.computeIfAbsent(contender, any -> new ArrayList<>())
                        .add(wrk.requestsPerSecond(contender, SECONDS));
            }
        }
        return rates;
    }

    /** Prints a line for one contender, and gives its median. The runs stay in order, to show one that still warms up. */
    private static double report(ServedPage contender, List<Double> rates) {
        double median = rates.stream().sorted().toList().get(RUNS / 2);
        var runs = rates.stream()
                .map(rate -> String.format(Locale.ROOT, "%,.0f", rate))
                .toList();
        System.out.printf(Locale.ROOT, "  %-20s %,9.0f  (%s)%n", contender.name(), median, String.join("; ", runs));
        return median;
    }

    private static boolean judge(String what, double ratio, String peer, double target) {
        boolean holds = ratio >= target;
        System.out.printf(
                Locale.ROOT,
                "  %s: %.2f times the rate of %s. The target, %.1f, %s.%n",
                what,
                ratio,
                peer,
                target,
                holds ? "holds" : "is missed");
        return holds;
    }
}
