package org.pandocms.core.workflowdesign;

import org.pandocms.core.item.Refusal;

/** Refusals in designing a workflow. */
public sealed interface DesignRefusal extends Refusal {
    @Override
    default Kind kind() {
        return Kind.INVALID;
    }

    record NoSuchRole(String role) implements DesignRefusal {
        @Override
        public String message() {
            return Refusal.quote(role) + " is no role of authors.";
        }
    }

    record Overruled(String role, String command) implements DesignRefusal {
        @Override
        public String message() {
            return role + " can't be allowed to run " + Refusal.quote(command)
                    + ": the role may not read it, or one that it belongs to is denied it.";
        }
    }
}
