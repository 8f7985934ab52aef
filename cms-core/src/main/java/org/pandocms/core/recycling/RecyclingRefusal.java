package org.pandocms.core.recycling;

import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;

/** Refusals to delete or restore. */
public sealed interface RecyclingRefusal extends Refusal {

    record HiddenDescendants(ItemPath item) implements RecyclingRefusal {
        @Override
        public Kind kind() {
            return Kind.DENIED;
        }

        @Override
        public String message() {
            return item + " holds items that you may not read, so you can't delete it.";
        }
    }

    record ReplacementGoesToo(ItemPath replacement) implements RecyclingRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "Links can't be re-pointed at " + replacement + ", which would be deleted too.";
        }
    }

    record NoSuchReplacement(String reference) implements RecyclingRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "Links can't be re-pointed at " + Refusal.quote(reference) + ", which does not exist.";
        }
    }

    record NotDeleted(ItemPath item) implements RecyclingRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return item + " is not in the recycle bin.";
        }
    }

    record ParentDeleted(ItemPath item, ItemId parent) implements RecyclingRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "The parent of " + item + " is deleted too. Restore " + parent + " first, or name another parent.";
        }
    }
}
