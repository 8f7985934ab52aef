package org.pandocms.core.tasks;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import org.pandocms.core.item.ItemId;

/** The latest run of a schedule. */
@Entity
@Table(name = "task_run")
class RunRow {
    /** A run whose process has given no sign for so long was cut off. It may be another process's, so a start can't tell. */
    static final Duration LEASE = Duration.ofSeconds(90);

    @Id
    @Column(name = "schedule_id")
    String scheduleId;

    /** 0 before the first run. */
    @Column(name = "run_number")
    long runNumber;

    /** All of the schedule's times up to this have had their run. */
    @Column(name = "served_millis")
    long servedMillis;

    @Column(name = "started_millis")
    long startedMillis;

    /** The run's last sign of life, and so in the end its end. */
    @Column(name = "alive_millis")
    long aliveMillis;

    String outcome;
    String message;

    protected RunRow() {}

    RunRow(ItemId schedule) {
        this.scheduleId = schedule.toString();
        this.outcome = Task.Outcome.NONE.name();
        this.message = "";
    }

    /** Whether a run has started, and no end of it is known. */
    boolean isOpen() {
        return runNumber > 0 && outcome.equals(Task.Outcome.NONE.name());
    }

    boolean isLeasedAt(Instant now) {
        return isOpen() && Instant.ofEpochMilli(aliveMillis).plus(LEASE).isAfter(now);
    }
}
