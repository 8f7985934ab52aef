package org.pandocms.core.history;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.rights.Access;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Step;

/**
 * Makes a new change set that takes an earlier one back, unless a later one has changed the same thing. Undoing that one is
 * a redo. Authors can undo their own, and administrators anyone's. What is live stays live.
 */
public record UndoChangeSet(long number) implements Action<Integer> {
    /** Gives the number of items that it changes. */
    @Override
    public Integer applyTo(ChangeSet changes) {
        Access.requireAuthor(changes.author());
        Snapshot then = History.existing(changes.before(), number);
        Step step = then.header().orElseThrow();
        if (!step.author().equalsIgnoreCase(changes.author().name())) {
            Access.requireAdministrator(changes.author(), "undo someone else's change");
        }
        if (step.cause().equals(Cause.PACKAGE.word())) {
            throw refusal("it installed a package");
        }
        List<Change> undone = then.changesSince(number - 1);
        if (!step.cause().equals(Cause.IMPORT.word()) && undone.stream().anyMatch(UndoChangeSet::isWorkflowStep)) {
            throw refusal("it is a step of a workflow");
        }
        changes.undoes(then);
        List<String> conflicts = new Undoing(changes, undone, then.at(number - 1)).apply();
        if (!conflicts.isEmpty()) {
            throw new HistoryRefusal.LaterChanges(number, conflicts).exception();
        }
        int changed = changes.changed().size();
        if (changed == 0) {
            throw refusal("nothing of it is left");
        }
        Optional.ofNullable(step.label().subject()).ifPresent(changes::concerns);
        return changed;
    }

    /** A clone that was made independent took its source's state, which is no step. */
    private static boolean isWorkflowStep(Change change) {
        StoredItem before = change.before();
        StoredItem after = change.after();
        return before != null
                && after != null
                && Objects.equals(before.source(), after.source())
                && change.values().stream()
                        .anyMatch(value -> value.field().equals(SystemFields.WORKFLOW_STATE)
                                && before.documents().containsKey(value.slot())
                                && after.documents().containsKey(value.slot()));
    }

    private RefusedException refusal(String reason) {
        return new HistoryRefusal.NotUndoable(number, reason).exception();
    }

    @Override
    public String event() {
        return "undo";
    }

    @Override
    public Cause cause() {
        return Cause.UNDO;
    }
}
