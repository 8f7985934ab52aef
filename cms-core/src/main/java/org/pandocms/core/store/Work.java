package org.pandocms.core.store;

import java.util.List;
import java.util.Set;
import org.pandocms.core.item.ItemId;

/** What a writer does in its turn. */
@FunctionalInterface
public interface Work<T> {
    /** Changes the latest state. */
    T apply(Overlay tree);

    /** Asked afterwards, for the header of the step. */
    default Step.Label label() {
        return Step.Label.NONE;
    }

    /** Asked last, if anything differs: brings the link table in line, within the same transaction. */
    default void derive(List<Change> changes, LinkWriter links) {}

    /** The new keys by which {@code Tree.everFiledUnder} is to find an item. */
    default Set<ItemId> keysOf(Change change) {
        return Set.of();
    }

    /** Hears how many of the changed items are written so far. By throwing, it calls the step off. */
    default void wrote(int items) {}

    /** Keeps records in the same transaction. It is asked even if nothing differs. */
    default void record(List<Change> changes, Ledger ledger) {}
}
