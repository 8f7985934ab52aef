package org.pandocms.it.bench;

import java.util.Locale;

/** Prints figures beside their targets, and remembers whether one was missed. */
final class Verdicts {
    private boolean allHold = true;

    boolean allHold() {
        return allHold;
    }

    void bytes(String what, double bytes, int most) {
        fact(String.format(Locale.ROOT, "%-38s %,7.0f bytes          at most %,d", what, bytes, most), bytes <= most);
    }

    /** A time that has no target. */
    void time(String what, Timing timing) {
        System.out.println("  " + line(what, timing));
    }

    /** The median is what is judged. */
    void time(String what, Timing timing, double mostNanos) {
        fact(line(what, timing) + "  at most " + millis(mostNanos).strip(), timing.median() <= mostNanos);
    }

    void fact(String what, boolean holds) {
        allHold &= holds;
        System.out.printf("  %s: %s%n", what, holds ? "holds" : "is missed");
    }

    private static String line(String what, Timing timing) {
        return "%-38s %s %s".formatted(what, millis(timing.median()), millis(timing.percentile(90)));
    }

    private static String millis(double nanos) {
        return String.format(Locale.ROOT, "%,7.1f ms", nanos / 1e6);
    }
}
