package org.pandocms.core.events;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.pandocms.core.api.ContentEvent;
import org.pandocms.core.api.ContentListener;
import org.pandocms.core.history.ItemDifference;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.item.Tree;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.InstallationFacts;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Step;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/** Reads the journal to one listener, on a thread of its own, from a position that it stores. */
final class Follower implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Follower.class.getName());
    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

    /** Storing the position takes a sync to disk, so a listener that lags stores it only this often. */
    private static final int STEPS_PER_SAVE = 100;

    private final Store store;
    private final InstallationFacts facts;
    private final ContentListener listener;
    private final BooleanSupplier leads;
    private final String factName;
    private final ScheduledThreadPoolExecutor thread =
            new ScheduledThreadPoolExecutor(1, work -> new Thread(work, "pando-listener"));
    private final AtomicBoolean due = new AtomicBoolean();
    private long told;
    private long saved;
    private Duration pause = FIRST_PAUSE;

    /** A listener that is new starts at the present. */
    Follower(Store store, InstallationFacts facts, ContentListener listener, BooleanSupplier leads) {
        this.store = store;
        this.facts = facts;
        this.listener = listener;
        this.leads = leads;
        this.factName = "listener " + Sha256.hex(listener.getClass().getName());
        this.told = Long.parseLong(facts.establish(
                factName, () -> Long.toString(store.head(Timeline.DRAFT).step())));
        this.saved = told;
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        // After closing, what is left is told at the next start.
        thread.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
    }

    static ContentEvent eventOf(Step step, List<Change> changes, Tree before, Tree after) {
        return new ContentEvent(
                step.label().action(),
                Set.copyOf(step.label().actions()),
                step.number(),
                step.author(),
                step.time(),
                changes.stream()
                        .<ContentEvent.ItemChange>map(change -> new ItemDifference(change, before, after))
                        .toList());
    }

    void wake() {
        if (leads.getAsBoolean() && due.compareAndSet(false, true)) {
            thread.execute(this::catchUp);
        }
    }

    private void catchUp() {
        try {
            tellAll();
            pause = FIRST_PAUSE;
            due.set(false);
            if (told < store.head(Timeline.DRAFT).step()) {
                wake();
            }
        } catch (RuntimeException | LinkageError | AssertionError failure) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    listener.getClass().getName() + " failed on change set " + (told + 1) + ", and is told again in "
                            + pause.toMillis() + " ms",
                    failure);
            var unused = thread.schedule(this::catchUp, pause.toMillis(), TimeUnit.MILLISECONDS);
            pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
        }
    }

    private void tellAll() {
        Snapshot head = store.head(Timeline.DRAFT);
        if (told < head.step()) {
            // Another node may have led meanwhile.
            saved = Math.max(saved, facts.find(factName).map(Long::parseLong).orElse(0L));
            told = Math.max(told, saved);
        }
        if (told < head.horizon()) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "{0} is not told of the change sets up to {1}, which were pruned",
                    listener.getClass().getName(),
                    head.horizon());
            told = head.horizon();
        }
        try {
            while (told < head.step()
                    && told < saved + STEPS_PER_SAVE
                    && !thread.isShutdown()
                    && leads.getAsBoolean()) {
                Snapshot next = head.at(told + 1);
                listener.after(
                        eventOf(next.header().orElseThrow(), next.past().changesSince(told), head.at(told), next));
                told++;
            }
        } finally {
            if (told != saved) {
                facts.replace(factName, Long.toString(told));
                saved = told;
            }
        }
    }

    /** The thread is never interrupted, since that would make H2 close its file. */
    @Override
    public void close() {
        thread.shutdown();
        try {
            if (!thread.awaitTermination(20, TimeUnit.SECONDS)) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        listener.getClass().getName() + " is still busy, and will be told again");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
