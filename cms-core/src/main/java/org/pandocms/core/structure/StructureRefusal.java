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

    record NameTaken(ItemPath parent, String name) implements StructureRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return parent + " already has an item named " + Refusal.quote(name) + ".";
        }
    }

    record InvalidName(String name, String rule) implements StructureRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return Refusal.quote(name) + " can't be a name: " + rule + ".";
        }
    }
}
