package org.pandocms.core.clones;

import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;

/** Refusals that concern clones. */
public sealed interface CloneRefusal extends Refusal {

    record NotAClone(ItemPath item) implements CloneRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return item + " is not a clone.";
        }
    }

    record NotClonable(ItemPath item) implements CloneRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return item + " is part of a template, which can be copied or inherited but not cloned.";
        }
    }

    record SourceLoop(ItemPath item) implements CloneRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return item + " would be a clone of itself.";
        }
    }

    record ChainTooLong(ItemPath item, int limit) implements CloneRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return item + " would be the end of more than " + limit + " clones of clones.";
        }
    }

    record DescendantsHidden(ItemPath item) implements CloneRefusal {
        @Override
        public Kind kind() {
            return Kind.DENIED;
        }

        @Override
        public String message() {
            return "You may not read what lies below " + item + ", which a clone would get. Copy it instead.";
        }
    }

    record NoLaterMirror(ItemPath item) implements CloneRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return item + " can't become a mirror, since its own values would be lost. Make a new one.";
        }
    }

    record NoSuchNotice(ItemPath item, String notice) implements CloneRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return item + " has no notice " + Refusal.quote(notice) + ".";
        }
    }
}
