package org.pandocms.core.history;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
 * A change set that the author is allowed to take back. Applying it does so, and gives the number of items that this changes.
 *
 * @param then the draft as it left it
 */
record Undoable(Snapshot then, Step step, List<Change> undone) implements Action<Integer> {
    static final String EVENT = "undo";

    /** These bring back a workflow state along with the text that had it, which approves nothing. */
    private static final Set<String> RETURNS = Set.of(EVENT, History.DISCARD);

    static Undoable find(ChangeSet changes, long number) {
        Access.requireAuthor(changes.author());
        Snapshot then = History.existing(changes.before(), number);
        Step step = then.header().orElseThrow();
        if (!step.author().equalsIgnoreCase(changes.author().name())) {
            Access.requireAdministrator(changes.author(), "undo someone else's change");
        }
        if (step.cause().equals(Cause.PACKAGE.word())) {
            throw new HistoryRefusal.NotUndoable(number, "it installed a package").exception();
        }
        List<Change> undone = then.past().changesSince(number - 1);
        if (!step.cause().equals(Cause.IMPORT.word())
                && !RETURNS.contains(step.label().action())
                && undone.stream().anyMatch(Undoable::isWorkflowStep)) {
            throw new HistoryRefusal.NotUndoable(number, "it is a step of a workflow").exception();
        }
        return new Undoable(then, step, undone);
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

    @Override
    public Integer applyTo(ChangeSet changes) {
        changes.undoes(then);
        List<String> conflicts = new Undoing(changes, undone, then.at(step.number() - 1)).apply();
        if (!conflicts.isEmpty()) {
            throw new HistoryRefusal.LaterChanges(step.number(), conflicts).exception();
        }
        Optional.ofNullable(step.label().subject()).ifPresent(changes::concerns);
        return changes.changed().size();
    }

    @Override
    public String event() {
        return EVENT;
    }
}
