package org.pandocms.core.structure;

import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;

/** Refusals that keep the tree a tree. */
public sealed interface StructureRefusal extends Refusal {
    record ParentMissing(String name, ItemId parent) implements StructureRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The parent " + parent + " of " + Refusal.quote(name) + " does not exist.";
        }
    }

    record Cycle(ItemId item, String name) implements StructureRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return Refusal.quote(name) + " (" + item + ") would be its own ancestor.";
        }
    }

    record TooDeep(ItemPath item, int limit) implements StructureRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return Refusal.quote(item.toString()) + " is more than " + limit + " levels deep.";
        }
    }

    record HasChildren(ItemPath item) implements StructureRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return item + " can't be removed without its children.";
        }
    }

    record Packaged(ItemPath item, String packageName) implements StructureRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return item + " belongs to the package " + Refusal.quote(packageName)
                    + ", so it can't be removed, moved or renamed.";
        }
    }

    record NameTaken(ItemPath parent, String name, String proposal) implements StructureRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return parent + " already has an item named " + Refusal.quote(name) + ". Try " + Refusal.quote(proposal)
                    + ".";
        }
    }

    record InvalidName(String name, String rule, String proposal) implements StructureRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return Refusal.quote(name) + " can't be a name: " + rule + ". Try " + Refusal.quote(proposal) + ".";
        }
    }

    record IntoOwnSubtree(ItemPath item, String done) implements StructureRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return item + " can't be " + done + " into itself or one of its descendants.";
        }
    }

    record Protected(ItemPath item) implements StructureRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return item + " is protected. Turn off its __Read Only first.";
        }
    }

    record Mirrored(ItemPath item) implements StructureRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return item + " is a mirror, which only follows its source. Change the source, or unclone the mirror.";
        }
    }

    record DescendantsTooDeep(ItemPath item, int limit) implements StructureRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "Items below " + Refusal.quote(item.toString()) + " would be more than " + limit + " levels deep.";
        }
    }

    record NamedAlike(ItemPath parent, String name) implements StructureRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "Several items named " + Refusal.quote(name) + " would move into " + parent
                    + ". Rename all but one first.";
        }
    }
}
