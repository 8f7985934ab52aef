package org.pandocms.it.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntSupplier;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.Publisher;
import org.pandocms.core.publishing.Terms;
import org.pandocms.core.scheduling.Bundle;
import org.pandocms.core.store.Timeline;

/** Publishes all of a large site in this JVM, which has the server's heap, beside bare JDBC. */
final class LargeReleases {
    private static final double OF_JDBC = 0.5;
    private static final long HEAP = 512L << 20;

    private final Path data;
    private final Path copy;
    private final int pages;
    private final Verdicts verdicts;

    LargeReleases(Path data, Path copy, int pages, Verdicts verdicts) {
        this.data = data;
        this.copy = copy;
        this.pages = pages;
        this.verdicts = verdicts;
    }

    /** Leaves all pages live in their first edition, with the second in the draft. */
    void run() throws IOException, SQLException {
        verdicts.fact("The heap is limited to 512 MiB", Runtime.getRuntime().maxMemory() <= HEAP);
        try (var site = new Articles(data, pages)) {
            new Timing(List.of(Timing.nanosOf(site::create))).print("Create them, in commits of 5,000");
        }
        long first = besideJdbc("Publish them for the first time");
        try (var site = new Articles(data, pages)) {
            new Timing(List.of(Timing.nanosOf(() -> site.changeAll(2)))).print("Change them all, in commits of 5,000");
        }
        long second = besideJdbc("Publish them again");
        try (var site = new Articles(data, pages)) {
            otherKinds(site.pando, first, second);
        }
    }

    /** Both start on a database that has just been opened. */
    private long besideJdbc(String what) throws IOException, SQLException {
        var bare = new BareInserts(data, copy);
        long release;
        double nanos;
        try (var site = new Articles(data, pages)) {
            nanos = timeAll(
                    what,
                    () -> site.pando
                            .publisher()
                            .publish(Articles.ADMIN, Articles.subtree(Articles.ALL))
                            .published()
                            .size());
            release = site.pando.store().head(Timeline.LIVE).step();
        }
        double peer = bare.nanosFor(release);
        new Timing(List.of(peer)).print("Insert the same rows with bare JDBC");
        verdicts.fact(
                String.format(Locale.ROOT, "%.2f times the rate of JDBC, at least %.1f", peer / nanos, OF_JDBC),
                peer / nanos >= OF_JDBC);
        return release;
    }

    private void otherKinds(Pando pando, long first, long second) {
        Publisher publisher = pando.publisher();
        User admin = Articles.ADMIN;
        PublishItems everything =
                Articles.subtree().with(new PublishItems.Choices(true, Set.of(), false, Set.of(), Set.of()));
        timeAll(
                "Revert that release",
                () -> publisher.revert(admin, second).published().size());
        timeAll(
                "A dry run of everything",
                () -> publisher.rehearse(admin, everything).published().size());
        var withParts = new PublishItems(List.of(Articles.ALL), List.of(), true, true);
        long start = System.nanoTime();
        Bundle bundle = pando.publishing()
                .bundles()
                .schedule(admin, "", withParts, Terms.NONE, Instant.now().plus(Duration.ofDays(1)));
        new Timing(List.of((double) (System.nanoTime() - start))).print("Schedule them, with their parts");
        timeAll(
                "Publish that schedule",
                () -> pando.publishing()
                        .bundles()
                        .publish(admin, bundle.id(), Progress.UNWATCHED)
                        .published()
                        .size());
        timeAll(
                "Restore the first release",
                () -> publisher.restore(admin, first).published().size());
    }

    /** The work says how many items it has changed, which must be all pages. */
    private double timeAll(String what, IntSupplier work) {
        double nanos = Timing.nanosOf(() -> {
            int changed = work.getAsInt();
            if (changed < pages) {
                throw new AssertionError(what + " changed only " + changed + " items");
            }
        });
        new Timing(List.of(nanos)).print(what);
        return nanos;
    }
}
