package org.pandocms.core.journal;

import java.util.Optional;

/** One thing that a user does. It need not check rights, names or cycles, because commit rules do. */
@FunctionalInterface
public interface Action<T> {
    /** Runs once, against the latest draft, while no other writer does. It should be quick. */
    T applyTo(ChangeSet changes);

    /** What the journal and events call it, such as {@code item:move}. Extensions rely on it, so it never changes. */
    default String event() {
        return "change";
    }

    /** The id or path of the item that it changes, if a batch should load that ahead. */
    default Optional<String> reference() {
        return Optional.empty();
    }

    default Cause cause() {
        return Cause.EDIT;
    }
}
