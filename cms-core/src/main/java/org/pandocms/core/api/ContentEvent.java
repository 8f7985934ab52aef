package org.pandocms.core.api;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * One change set: all that one action, batch, undo or import does.
 *
 * @param name the action, such as {@code item:move}, or {@code batch}
 * @param actions that name, and for a batch also the name of each action in it
 * @param changeSet its number in the journal. Before the commit, the number that it will get
 * @param user who did it, with the domain
 * @param changes every item that differs, with those that only followed, such as clones. No rights apply
 */
public record ContentEvent(
        String name, Set<String> actions, long changeSet, String user, Instant time, List<ItemChange> changes) {
    /** What happened to one item. */
    public interface ItemChange {
        UUID id();

        /** The id of its template. */
        UUID template();

        /** Empty if the item is new, or restored. */
        Optional<String> pathBefore();

        /** Empty if the item is deleted. */
        Optional<String> pathAfter();

        /** The item's own values that differ. */
        List<ValueChange> values();
    }

    /**
     * One raw value before and after. Each is empty where the item has none of its own.
     *
     * @param field the field's name, or its id if nothing defines it
     * @param language empty for a shared field
     * @param version 0 for a shared or unversioned field
     */
    public record ValueChange(
            String field, String language, int version, Optional<String> before, Optional<String> after) {}
}
