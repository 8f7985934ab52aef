package org.pandocms.core.tasks;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.pandocms.core.api.TaskCommand;
import org.pandocms.core.item.ItemId;

/** This process's runs, each on a thread of its own, so that none waits for another. */
final class Runner implements AutoCloseable {
    static final String CUT_OFF = "The server stopped during this run.";

    private static final System.Logger LOG = System.getLogger(Runner.class.getName());
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private record Claim(ItemId schedule, long number) {}

    private record Given(List<UUID> items, Map<String, String> parameters, BooleanSupplier stopping)
            implements TaskCommand.Run {
        @Override
        public boolean isStopping() {
            return stopping.getAsBoolean();
        }
    }

    private final RunTable table;
    private final Clock clock;
    private final Runnable onEnd;
    private final Map<Claim, Thread> active = new ConcurrentHashMap<>();
    private volatile boolean stopping;

    Runner(RunTable table, Clock clock, Runnable onEnd) {
        this.table = table;
        this.clock = clock;
        this.onEnd = onEnd;
    }

    /** Whether the run goes on, here or in another process. */
    boolean isRunning(RunRow row) {
        return row.isLeasedAt(clock.instant())
                || (row.isOpen() && active.containsKey(new Claim(ItemId.of(row.scheduleId), row.runNumber)));
    }

    /** Starts the run after the one that was seen, unless that still goes on or someone else was first. */
    boolean start(Schedule schedule, RunRow seen, boolean scheduled) {
        if (stopping || isRunning(seen) || !table.claim(seen, clock.instant(), scheduled)) {
            return false;
        }
        if (seen.isOpen()) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The last run of the task {0} was interrupted",
                    schedule.item().name());
        }
        var claim = new Claim(schedule.id(), seen.runNumber + 1);
        var thread = new Thread(() -> run(schedule, claim), "pando-task-" + schedule.id());
        thread.setDaemon(true);
        active.put(claim, thread);
        thread.start();
        return true;
    }

    private void run(Schedule schedule, Claim claim) {
        Task.Outcome outcome = Task.Outcome.FAILED;
        String message;
        try {
            List<UUID> items = NamedItems.select(schedule.text(TaskIds.ITEMS), schedule.draft()).stream()
                    .map(ItemId::uuid)
                    .toList();
            message = requireNonNullElse(
                    schedule.command().run(new Given(items, schedule.parameters(), () -> stopping)), "");
            outcome = Task.Outcome.SUCCEEDED;
        } catch (Exception | Error failure) {
            LOG.log(System.Logger.Level.ERROR, "The task " + schedule.item().name() + " failed", failure);
            message = requireNonNullElse(failure.getMessage(), failure.toString());
        }
        // A command may leave its thread interrupted, which would make H2 close its file.
        Thread.interrupted();
        report(claim, outcome, message);
        active.remove(claim);
        onEnd.run();
    }

    /** Tells other processes, and a later start, that these runs still go on. */
    void showLife() {
        active.keySet().forEach(claim -> report(claim, Task.Outcome.NONE, ""));
    }

    private void report(Claim claim, Task.Outcome outcome, String message) {
        try {
            table.report(claim.schedule(), claim.number(), clock.instant(), outcome, message);
        } catch (RuntimeException failure) {
            LOG.log(
                    System.Logger.Level.ERROR,
                    "The state of the task " + claim.schedule() + " could not be written",
                    failure);
        }
    }

    /** Asks the runs to stop, waits a while, and gives up those that go on. */
    @Override
    public void close() {
        stopping = true;
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        boolean interrupted = false;
        try {
            for (Thread thread : active.values()) {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            interrupted = true;
        }
        active.keySet().forEach(claim -> report(claim, Task.Outcome.INTERRUPTED, CUT_OFF));
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
