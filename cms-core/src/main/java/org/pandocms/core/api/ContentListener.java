package org.pandocms.core.api;

import java.util.Optional;

/** Hears of every change to the draft. Pando finds implementations with {@link java.util.ServiceLoader}. */
public interface ContentListener {
    /**
     * Asked when a change has passed all rules and is about to be committed, and also for a dry run. All other writers
     * wait meanwhile, so it should be quick and do nothing but answer. If it throws, the change fails.
     *
     * @return why the change is refused, in a sentence for its author; or empty to allow it
     */
    default Optional<String> before(ContentEvent event) {
        return Optional.empty();
    }

    /**
     * Told after the commit, on a thread of Pando's, in the journal's order and at least once. Pando remembers by the
     * listener's class name how far it has come, also across a restart. If it throws, it is told again later.
     */
    default void after(ContentEvent event) {}
}
