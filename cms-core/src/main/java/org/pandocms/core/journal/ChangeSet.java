package org.pandocms.core.journal;

import java.time.Instant;
import org.pandocms.core.identity.User;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.store.Snapshot;

/** The changes that one author makes in one transaction. {@code tree} is the draft with the changes so far. */
public record ChangeSet(Overlay tree, User author, Cause cause, Instant time) {
    /** The draft as it was before this change set. */
    public Snapshot before() {
        return tree.base();
    }
}
