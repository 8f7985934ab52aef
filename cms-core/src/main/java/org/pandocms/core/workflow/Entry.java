package org.pandocms.core.workflow;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;

/**
 * One line of an item's review, in one language.
 *
 * @param command with the names of the two states, as they were then. Empty unless it is a step
 * @param assignee empty unless it gave the item to someone
 * @param resolvedBy empty while a comment is open
 */
public record Entry(
        long id,
        ItemId item,
        Language language,
        int version,
        Kind kind,
        String author,
        Instant time,
        String command,
        String from,
        String to,
        String assignee,
        String text,
        Pin pin,
        String resolvedBy) {
    public enum Kind {
        STEP,
        /** A step into a final state. */
        APPROVAL,
        COMMENT,
        ASSIGNMENT
    }

    /**
     * What a comment is about. Any part may be null.
     *
     * @param holder the item that has the field
     */
    public record Pin(
            @Nullable ItemId component,
            @Nullable ItemId holder,
            @Nullable ItemId field) {
        public static final Pin NONE = new Pin(null, null, null);
    }

    public boolean isStep() {
        return kind == Kind.STEP || kind == Kind.APPROVAL;
    }

    public boolean isOpenComment() {
        return kind == Kind.COMMENT && resolvedBy.isEmpty();
    }
}
