package org.pandocms.core.publishing;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.pandocms.core.item.Language;

/** What a release's header doesn't say. A package's release has none. */
@Entity
@Table(name = "release_note")
class ReleaseRow {
    @Id
    @Column(name = "release_number")
    long number;

    /** 0 for a release that came from no commit, such as a revert. */
    @Column(name = "commit_number")
    long commitNumber;

    /** Between bars. Empty for all. */
    String languages;

    String note;
    int published;
    int removed;

    protected ReleaseRow() {}

    ReleaseRow(ReleaseObserver.Release release) {
        ReleasePlan plan = release.plan();
        this.number = release.number();
        this.commitNumber = plan == null ? 0 : Math.max(0, plan.commit());
        this.languages =
                plan == null ? "" : Language.join(plan.request().choices().languages());
        this.note = release.note();
        this.removed = (int) release.changes().stream()
                .filter(change -> change.after() == null)
                .count();
        this.published = release.changes().size() - removed;
    }
}
