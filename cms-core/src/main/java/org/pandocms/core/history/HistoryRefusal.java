package org.pandocms.core.history;

import java.util.List;
import org.pandocms.core.item.Refusal;

/** Refusals to show or undo a change set. */
public sealed interface HistoryRefusal extends Refusal {

    record NoSuchChangeSet(long number) implements HistoryRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return "There is no change set " + number + ".";
        }
    }

    record NotUndoable(long number, String reason) implements HistoryRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "Change set " + number + " can't be undone: " + reason + ".";
        }
    }

    record TooManySteps(int limit) implements HistoryRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return "At most " + limit + " change sets can be undone at once.";
        }
    }

    record LaterChanges(long number, List<String> conflicts) implements HistoryRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "Change set " + number + " can't be undone, because of later changes: "
                    + String.join("; ", conflicts) + ".";
        }
    }
}
