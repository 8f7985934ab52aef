package org.pandocms.core.editing;

import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;

/** Refusals to create an item or save its fields. */
public sealed interface EditRefusal extends Refusal {

    record NotATemplate(String reference) implements EditRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return Refusal.quote(reference) + " is not a template or a branch template.";
        }
    }

    record KeptByPando(String field) implements EditRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The field " + Refusal.quote(field)
                    + " is kept by Pando, and changes through the actions for clones and branch templates.";
        }
    }

    record UnknownField(ItemPath item, String field) implements EditRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return item + " has no field " + Refusal.quote(field) + ".";
        }
    }

    record ValueTooLong(String field, int limit) implements EditRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return "The value of " + Refusal.quote(field) + " is longer than " + limit + " characters.";
        }
    }

    record InvalidValue(String field, String reason) implements EditRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The value of " + Refusal.quote(field) + " " + reason + ".";
        }
    }

    record UnknownRevision(String revision) implements EditRefusal {
        @Override
        public Kind kind() {
            return Kind.MALFORMED;
        }

        @Override
        public String message() {
            return Refusal.quote(revision) + " is not a revision of the draft.";
        }
    }

    record FieldConflict(String field, @Nullable String mine, String theirs) implements EditRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "Someone else changed " + Refusal.quote(field) + " to " + Refusal.quote(theirs)
                    + " in the meantime.";
        }
    }
}
