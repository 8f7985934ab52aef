package org.pandocms.core.scheduling;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.jobs.Ticker;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.Publisher;
import org.pandocms.core.publishing.Terms;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.store.Store;

/** Publishes what has come due. What came due while the server was down is published when it is back. */
public final class Scheduler implements Ticker.Duty {
    private static final System.Logger LOG = System.getLogger(Scheduler.class.getName());
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(10);

    private final Store store;
    private final Timetable timetable;
    private final Bundles bundles;
    private final Publisher publisher;
    private final Accounts accounts;
    private final Clock clock;

    public Scheduler(
            Store store, Timetable timetable, Bundles bundles, Publisher publisher, Accounts accounts, Clock clock) {
        this.store = store;
        this.timetable = timetable;
        this.bundles = bundles;
        this.publisher = publisher;
        this.accounts = accounts;
        this.clock = clock;
    }

    @Override
    public Optional<Instant> runDue() {
        Instant now = clock.instant();
        var work = new ArrayList<Runnable>();
        timetable.dueBundles(now).forEach(row -> work.add(() -> run(row)));
        timetable.dueDates(now).forEach(dates -> work.add(() -> run(dates)));
        boolean failed = false;
        for (Runnable each : work) {
            try {
                each.run();
            } catch (RuntimeException failure) {
                // It stays due. The others must not wait for it.
                LOG.log(System.Logger.Level.ERROR, "A scheduled publish failed, and will be tried again", failure);
                failed = true;
            }
        }
        return failed ? Optional.of(now.plus(AFTER_FAILURE)) : timetable.next();
    }

    /** Publishes one bundle on this thread, unless that has happened already. */
    public void runNow(long bundle) {
        timetable.dueBundles(clock.instant()).stream()
                .filter(row -> row.id == bundle)
                .forEach(this::run);
    }

    private void run(BundleRow row) {
        Bundle bundle = row.toBundle();
        try {
            User user = row.byWorkflow
                    ? new User(row.author, Set.of(), true)
                    : accounts.user(row.author)
                            .orElseThrow(() -> new RightsRefusal.MayNotPublish(row.author).exception());
            bundles.publish(user, bundle, Progress.UNWATCHED);
        } catch (RefusedException refused) {
            if (refused.refusal().kind() == Refusal.Kind.BUSY) {
                throw refused;
            } else if (!(refused.refusal() instanceof SchedulingRefusal.ChangedMeanwhile)) {
                bundles.fail(bundle, refused.refusal().message());
            }
        }
    }

    /** A page must come off on time even if its publisher has left, but only they could vouch for its parts. */
    private void run(Timetable.DateRun dates) {
        Terms terms = dates.terms()
                .noted("By its publishing dates")
                .observedBy((release, ledger) -> DateBookings.drop(ledger, dates.rows()));
        PublishItems items = dates.items();
        Optional<User> author = accounts.user(dates.author()).filter(publisher::mayPublish);
        try {
            if (author.isPresent()) {
                publisher.publish(author.get(), items, terms);
                return;
            }
        } catch (RefusedException refused) {
            LOG.log(
                    System.Logger.Level.INFO,
                    "{0} can''t publish what has come due: {1}",
                    dates.author(),
                    refused.getMessage());
        }
        try {
            publisher.publish(
                    User.SYSTEM, new PublishItems(items.items(), List.of(), false, false, items.choices()), terms);
        } catch (RefusedException refused) {
            if (refused.refusal().kind() == Refusal.Kind.BUSY) {
                throw refused;
            }
            LOG.log(System.Logger.Level.WARNING, "Publishing dates were passed over: {0}", refused.getMessage());
            store.writeLedger(ledger -> {
                DateBookings.drop(ledger, dates.rows());
                return true;
            });
        }
    }
}
