package org.pandocms.core.scheduling;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.Terms;

/**
 * Changes that go live together.
 *
 * @param name empty for one that was made only to be scheduled
 * @param author who made it, or last scheduled it
 * @param commit the draft that it holds while it is scheduled, and else 0
 * @param release what it became, once it is published
 * @param outcome why it failed, or what was held back
 */
public record Bundle(
        long id,
        String name,
        String note,
        String author,
        State state,
        PublishItems request,
        @Nullable Instant time,
        long commit,
        long release,
        String outcome,
        long edition) {
    public enum State {
        OPEN,
        SCHEDULED,
        PUBLISHED,
        FAILED
    }

    /** On which it would be published now. */
    public Terms terms() {
        return Terms.NONE.from(commit).noted(note.isEmpty() ? name : note);
    }
}
