package org.pandocms.core.locks;

import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;

/** Refusals that have to do with locks. */
public sealed interface LockRefusal extends Refusal {
    @Override
    default Kind kind() {
        return Kind.CONFLICT;
    }

    record Locked(ItemPath item, String holder) implements LockRefusal {
        @Override
        public String message() {
            return item + " is locked by " + holder + ".";
        }
    }

    record ContentLocked(ItemPath page, String holder) implements LockRefusal {
        @Override
        public String message() {
            return "Some of the content of " + page + " is locked by " + holder + ".";
        }
    }

    record LockedWithPage(ItemPath item, ItemPath page) implements LockRefusal {
        @Override
        public String message() {
            return item + " is locked with its page. Check in " + page + " instead.";
        }
    }

    record NotTheHolder(ItemPath item, String holder) implements LockRefusal {
        @Override
        public Kind kind() {
            return Kind.DENIED;
        }

        @Override
        public String message() {
            return "Only " + holder + " or an administrator can check in " + item + ".";
        }
    }

    record TooMany(int limit) implements LockRefusal {
        @Override
        public String message() {
            return "One user can hold at most " + limit + " locks. Check some items in first.";
        }
    }
}
