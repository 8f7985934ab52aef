package org.pandocms.core.tasks;

import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;

/** Refusals that have to do with tasks. */
public sealed interface TaskRefusal extends Refusal {
    /** A field of a schedule or command item holds what can't be run. */
    record BadValue(String field, String value, String problem) implements TaskRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return field + (value.isEmpty() ? "" : " " + Refusal.quote(value)) + ": " + problem;
        }
    }

    record NoSuchTask(ItemId id) implements TaskRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return id + " is no schedule below /system/Tasks/Schedules.";
        }
    }

    record CannotRun(String task, String reason) implements TaskRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return Refusal.quote(task) + " can't run. " + reason;
        }
    }

    record AlreadyRunning(String task) implements TaskRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return Refusal.quote(task) + " is running already.";
        }
    }
}
