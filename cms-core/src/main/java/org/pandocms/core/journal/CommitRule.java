package org.pandocms.core.journal;

import java.util.List;
import org.pandocms.core.store.Change;

/**
 * Has a say in every change set, whichever door it came through. Rules run on the writer's thread while it holds the
 * draft, so what they see is what gets committed. They may throw a refusal, and then nothing is.
 */
public interface CommitRule {
    /** May add changes. Each rule is asked once, in order, and sees what earlier ones added. */
    default void expand(ChangeSet changes) {}

    /** Sees the final state, with {@code changed} as all that differs, and adds nothing. */
    default void check(ChangeSet changes, List<Change> changed) {}
}
