package org.pandocms.core.journal;

/** One thing that a user does. It need not check rights, names or cycles, because commit rules do. */
@FunctionalInterface
public interface Action<T> {
    /** Runs once, against the latest draft, while no other writer does. It should be quick. */
    T applyTo(ChangeSet changes);

    /** What the journal and events call it, such as {@code item:move}. Extensions rely on it, so it never changes. */
    default String event() {
        return "change";
    }

    default Cause cause() {
        return Cause.EDIT;
    }
}
