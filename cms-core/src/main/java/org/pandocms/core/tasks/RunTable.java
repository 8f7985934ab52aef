package org.pandocms.core.tasks;

import jakarta.persistence.PersistenceException;
import java.time.Instant;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.store.Store;

/** The state of runs. Each write is conditional on the run's number, which is what keeps processes apart. */
record RunTable(Store store) {
    private static final int MAX_MESSAGE = 1_000;
    private static final String THAT_RUN = " where r.scheduleId = :id and r.runNumber = :number";

    /** A row that is not stored stands for a schedule that has never run. */
    RunRow of(ItemId schedule) {
        return find(schedule).orElseGet(() -> new RunRow(schedule));
    }

    private Optional<RunRow> find(ItemId schedule) {
        return store.readLedger(manager -> Optional.ofNullable(manager.find(RunRow.class, schedule.toString())));
    }

    /** Takes the run after the one that was seen, unless someone else has. It is on disk before the run starts. */
    boolean claim(RunRow seen, Instant now, boolean scheduled) {
        if (seen.runNumber == 0) {
            establish(ItemId.of(seen.scheduleId));
        }
        return store.writeLedger(ledger -> ledger.manager()
                        .createQuery(
                                "update RunRow r set r.runNumber = :next, r.servedMillis = :served, r.startedMillis = :now,"
                                        + " r.aliveMillis = :now, r.outcome = :outcome, r.message = ''" + THAT_RUN)
                        .setParameter("next", seen.runNumber + 1)
                        .setParameter("served", scheduled ? now.toEpochMilli() : seen.servedMillis)
                        .setParameter("now", now.toEpochMilli())
                        .setParameter("outcome", Task.Outcome.NONE.name())
                        .setParameter("id", seen.scheduleId)
                        .setParameter("number", seen.runNumber)
                        .executeUpdate())
                == 1;
    }

    private void establish(ItemId schedule) {
        try {
            store.writeLedger(ledger -> {
                ledger.manager().persist(new RunRow(schedule));
                return schedule;
            });
        } catch (PersistenceException maybeByAnother) {
            if (find(schedule).isEmpty()) {
                throw maybeByAnother;
            }
        }
    }

    /** Notes how a run stands: with no outcome, that it is alive. The first outcome stays. */
    void report(ItemId schedule, long number, Instant now, Task.Outcome outcome, String message) {
        String cut = message.codePointCount(0, message.length()) > MAX_MESSAGE
                ? message.substring(0, message.offsetByCodePoints(0, MAX_MESSAGE)) + "…"
                : message;
        store.writeLedger(ledger -> ledger.manager()
                .createQuery("update RunRow r set r.aliveMillis = :now, r.outcome = :outcome, r.message = :message"
                        + THAT_RUN + " and r.outcome = :none")
                .setParameter("now", now.toEpochMilli())
                .setParameter("outcome", outcome.name())
                .setParameter("message", cut)
                .setParameter("none", Task.Outcome.NONE.name())
                .setParameter("id", schedule.toString())
                .setParameter("number", number)
                .executeUpdate());
    }
}
