package org.pandocms.it.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** The times of several runs of one thing, in nanoseconds. */
record Timing(List<Double> sorted) {
    /** The trials take turns, so that a busy moment of the machine hits them alike. Each gives its own time. */
    static List<Timing> inTurns(int warmUps, int runs, DoubleSupplier... trials) {
        var times = Stream.of(trials).map(trial -> new ArrayList<Double>()).toList();
        for (int run = 0; run < warmUps + runs; run++) {
            for (int i = 0; i < trials.length; i++) {
                times.get(i).add(trials[i].getAsDouble());
            }
        }
        return times.stream()
                .map(all -> new Timing(all.stream().skip(warmUps).sorted().toList()))
                .toList();
    }

    static double nanosOf(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (double) (System.nanoTime() - start);
    }

    double median() {
        return sorted.get(sorted.size() / 2);
    }

    /** The time that this share of the runs kept to. */
    double percentile(int percent) {
        return sorted.get((sorted.size() * percent + 99) / 100 - 1);
    }

    void print(String what) {
        String range = sorted.size() == 1
                ? ""
                : "  (from " + words(sorted.get(0)) + " to " + words(sorted.get(sorted.size() - 1)) + ")";
        System.out.printf("  %-58s %9s%s%n", what, words(median()), range);
    }

    private static String words(double nanos) {
        if (nanos < 1e6) {
            return String.format(Locale.ROOT, "%,.0f ns", nanos);
        }
        return String.format(Locale.ROOT, nanos < 1e8 ? "%.1f ms" : "%,.0f ms", nanos / 1e6);
    }
}
