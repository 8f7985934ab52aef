package org.pandocms.core.layoutediting;

import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;

/** Refusals to change a layout. */
public sealed interface LayoutRefusal extends Refusal {
    @Override
    default Kind kind() {
        return Kind.INVALID;
    }

    record NotA(String what, String reference) implements LayoutRefusal {
        @Override
        public String message() {
            return "There is no " + what + " " + Refusal.quote(reference) + ".";
        }
    }

    record BadInput(String what, String reason) implements LayoutRefusal {
        @Override
        public Kind kind() {
            return Kind.MALFORMED;
        }

        @Override
        public String message() {
            return "The " + what + " " + reason + ".";
        }
    }

    record TooLarge(String what, int limit, String unit) implements LayoutRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return what + " can have at most " + limit + " " + unit + ".";
        }
    }

    record NoSuchComponent(ItemPath item, ItemId uid) implements LayoutRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return item + " has no component " + uid + " on this device.";
        }
    }

    record OnFinalLayer(ItemId uid) implements LayoutRefusal {
        @Override
        public String message() {
            return "The component " + uid
                    + " is on the final layer only, so a change to the shared layer can't name it.";
        }
    }

    record InDesign(ItemId uid, ItemPath design) implements LayoutRefusal {
        @Override
        public String message() {
            return "The component " + uid + " belongs to the partial design " + design + ", and is changed there.";
        }
    }

    record UidTaken(ItemId uid) implements LayoutRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "The layout already has a component " + uid + ".";
        }
    }

    record IntoItself(ItemId uid) implements LayoutRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "The component " + uid + " can't be moved into itself.";
        }
    }

    record BrokenLayer(String field, String reason) implements LayoutRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "Mend or reset " + Refusal.quote(field) + " first. It is not readable XML: " + reason;
        }
    }

    record NotEditable(String placeholder) implements LayoutRefusal {
        @Override
        public String message() {
            return "The placeholder " + Refusal.quote(placeholder) + " is not editable.";
        }
    }

    record NotAllowed(String rendering, String placeholder, List<String> allowed) implements LayoutRefusal {
        @Override
        public String message() {
            return "The placeholder " + Refusal.quote(placeholder) + " does not allow " + Refusal.quote(rendering)
                    + ". It allows " + Refusal.quote(String.join(", ", allowed)) + ".";
        }
    }
}
