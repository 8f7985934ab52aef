package org.pandocms.core.journal;

import java.util.List;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Ledger;
import org.pandocms.core.store.LinkWriter;

/**
 * Has a say in every change set, whichever door it came through. Rules run on the writer's thread while it holds the
 * draft, so what they see is what gets committed. They may throw a refusal, and then nothing is.
 */
public interface CommitRule {
    /** May add to what an action changed. Each rule is asked once, in order, and sees what earlier ones added. */
    default void expand(ChangeSet changes) {}

    /** Sees the state after an action, with {@code changed} as all that it made differ, and adds nothing. */
    default void check(ChangeSet changes, List<Change> changed) {}

    /** Has the last word on the whole change set, once even for a batch, if anything differs. */
    default void confirm(ChangeSet changes, List<Change> changed) {}

    /** For an action that would rather leave an item out than be refused: why the author can't change it just now. */
    default Optional<String> obstacleTo(ChangeSet changes, ItemId item) {
        return Optional.empty();
    }

    /** Brings the link table in line, in the same transaction. */
    default void derive(ChangeSet changes, List<Change> changed, LinkWriter links) {}

    /** Keeps records of its own in the same transaction, if anything differs. */
    default void record(ChangeSet changes, List<Change> changed, Ledger ledger) {}
}
