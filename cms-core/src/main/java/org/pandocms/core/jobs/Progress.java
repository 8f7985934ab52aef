package org.pandocms.core.jobs;

/** Hears how far long work has come. It may throw to stop the work, so report only where stopping is safe. */
@FunctionalInterface
public interface Progress {
    Progress UNWATCHED = (phase, done, total) -> {};

    /** The total is 0 if the phase can't be counted. */
    void report(String phase, int done, int total);
}
