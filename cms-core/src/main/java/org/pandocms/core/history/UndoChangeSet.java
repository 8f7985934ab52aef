package org.pandocms.core.history;

import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;

/**
 * Makes a new change set that takes an earlier one back, unless a later one has changed the same thing. Undoing that one is
 * a redo. Authors can undo their own, and administrators anyone's. What is live stays live.
 */
public record UndoChangeSet(long number) implements Action<Integer> {
    /** Gives the number of items that it changes. */
    @Override
    public Integer applyTo(ChangeSet changes) {
        int changed = Undoable.find(changes, number).applyTo(changes);
        if (changed == 0) {
            throw new HistoryRefusal.NotUndoable(number, "nothing of it is left").exception();
        }
        return changed;
    }

    @Override
    public String event() {
        return Undoable.EVENT;
    }

    @Override
    public Cause cause() {
        return Cause.UNDO;
    }
}
