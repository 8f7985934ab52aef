package org.pandocms.core.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;

@Entity
@Table(name = "step")
class StepRow {
    @Id
    long id;

    int timeline;

    @Column(name = "step_number")
    long number;

    String author;
    String cause;

    @Column(name = "epoch_millis")
    long epochMillis;

    /** Between spaces. */
    String actions;

    /** All zeros for none. */
    @Column(name = "subject_id")
    byte[] subjectId;

    protected StepRow() {}

    StepRow(long id, Timeline timeline, Step step) {
        this.id = id;
        this.timeline = timeline.column();
        this.number = step.number();
        this.author = step.author();
        this.cause = step.cause();
        this.epochMillis = step.time().toEpochMilli();
        this.actions = String.join(" ", step.label().actions());
        this.subjectId = Columns.bytesOrZeros(step.label().subject());
    }

    Step toStep() {
        return new Step(
                number,
                author,
                cause,
                Instant.ofEpochMilli(epochMillis),
                new Step.Label(
                        actions.isEmpty() ? List.of() : List.of(actions.split(" ", -1)), Columns.idOrNull(subjectId)));
    }
}
