package org.pandocms.core.history;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.rights.Access;
import org.pandocms.core.store.Change;

/**
 * Takes several change sets back as one, the latest first, as an editor's undo does with a run of saves. Undoing that one is
 * the redo. Where there is nothing to take back, it does nothing.
 *
 * @param numbers in any order
 */
public record UndoSteps(List<Long> numbers) implements Action<Object> {
    public static final int MAX_STEPS = 2_000;

    public UndoSteps {
        if (numbers.size() > MAX_STEPS) {
            throw new HistoryRefusal.TooManySteps(MAX_STEPS).exception();
        }
        numbers = List.copyOf(numbers);
    }

    /** Gives the number of items that it changes. */
    @Override
    public Object applyTo(ChangeSet changes) {
        Access.requireAuthor(changes.author());
        var steps = new ArrayList<Undoable>();
        for (long number : new TreeSet<>(numbers).descendingSet()) {
            changes.requireTimeLeft();
            steps.add(Undoable.find(changes, number));
        }
        if (!cancelOut(steps)) {
            steps.forEach(changes::runPart);
        }
        return changes.tree().changes().size();
    }

    /** Whether they left each item as they found it, but for its stamps, with nobody else's change in between. */
    private static boolean cancelOut(List<Undoable> latestFirst) {
        var left = new HashMap<ItemId, Change>();
        var found = new HashMap<ItemId, Change>();
        for (Undoable step : latestFirst) {
            for (Change change : step.undone()) {
                left.putIfAbsent(change.id(), change);
                Change later = found.put(change.id(), change);
                if (later != null && !isAlike(change.after(), later.before())) {
                    return false;
                }
            }
        }
        return found.values().stream()
                .allMatch(first -> isAlike(
                        first.before(), requireNonNull(left.get(first.id())).after()));
    }

    private static boolean isAlike(@Nullable StoredItem one, @Nullable StoredItem other) {
        if (one == null || other == null) {
            return one == null && other == null;
        }
        return Undoing.isAlike(one, other);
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
