package org.pandocms.core.placing;

import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;

/** Refusals of a place that an author has named. */
public sealed interface PlacingRefusal extends Refusal {

    record NoSuchParent(String reference) implements PlacingRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The parent " + Refusal.quote(reference) + " does not exist.";
        }
    }

    record NoSuchSibling(String reference) implements PlacingRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The sibling " + Refusal.quote(reference) + " does not exist.";
        }
    }

    record BesideRoot() implements PlacingRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "Nothing can stand beside the root.";
        }
    }

    record NotAChild(String reference, ItemPath parent) implements PlacingRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return Refusal.quote(reference) + " does not lie directly in " + parent + ".";
        }
    }
}
