package org.pandocms.core.store;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;

/**
 * The journal's header for one commit or release.
 *
 * @param label what was done; empty for a release
 */
public record Step(long number, String author, String cause, Instant time, Label label) {
    /** The cause of a step that takes another back. */
    static final String UNDO = "undo";

    /**
     * What a commit did.
     *
     * @param actions the name of its action, followed for a batch by each name that occurs in it
     * @param subject the item that it was about, if there is one
     */
    public record Label(List<String> actions, @Nullable ItemId subject) {
        public static final Label NONE = new Label(List.of(), null);

        public String action() {
            return actions.isEmpty() ? "" : actions.get(0);
        }
    }
}
