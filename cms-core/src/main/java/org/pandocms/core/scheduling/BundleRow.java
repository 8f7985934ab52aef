package org.pandocms.core.scheduling;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.pandocms.core.publishing.PublishItems;

@Entity
@Table(name = "bundle")
class BundleRow {
    @Id
    long id;

    String name;
    String note;
    String author;

    /** Whether a workflow's action made it. Then it takes no right to publish. */
    @Column(name = "by_workflow")
    boolean byWorkflow;

    String state;
    String request;

    @Column(name = "due_millis")
    long dueMillis;

    @Column(name = "commit_number")
    long commitNumber;

    @Column(name = "release_number")
    long releaseNumber;

    String outcome;

    /** Counts its changes, so that of two who act on what they saw, the second is refused. */
    long edition;

    protected BundleRow() {}

    BundleRow(long id, String name, String note, String author, PublishItems request) {
        this.id = id;
        this.name = name;
        this.note = note;
        this.author = author;
        this.request = StoredRequest.write(request);
        this.state = Bundle.State.OPEN.name();
        this.outcome = "";
    }

    void schedule(Instant time, long commit) {
        state = Bundle.State.SCHEDULED.name();
        dueMillis = time.toEpochMilli();
        commitNumber = commit;
        outcome = "";
    }

    Bundle toBundle() {
        return new Bundle(
                id,
                name,
                note,
                author,
                Bundle.State.valueOf(state),
                StoredRequest.read(request),
                dueMillis == 0 ? null : Instant.ofEpochMilli(dueMillis),
                commitNumber,
                releaseNumber,
                outcome,
                edition);
    }
}
