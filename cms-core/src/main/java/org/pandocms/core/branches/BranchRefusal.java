package org.pandocms.core.branches;

import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;

/** Refusals that concern branch templates. */
public sealed interface BranchRefusal extends Refusal {

    record EmptyBranch(ItemPath branch) implements BranchRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The branch template " + branch + " has no items. Give it a child named $name.";
        }
    }

    record NotABranch(ItemPath item) implements BranchRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return item + " is not a branch template.";
        }
    }

    record NotAnInstance(ItemPath item) implements BranchRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return item + " is not the top item of an instance of a branch template.";
        }
    }

    record PreviewOutdated(ItemPath branch) implements BranchRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "The branch template " + branch
                    + " or its instances have changed since the preview. Look at it again.";
        }
    }
}
