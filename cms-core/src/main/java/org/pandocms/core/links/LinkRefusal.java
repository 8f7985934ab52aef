package org.pandocms.core.links;

import org.pandocms.core.item.Refusal;

public sealed interface LinkRefusal extends Refusal {
    record HiddenHolder() implements LinkRefusal {
        @Override
        public Kind kind() {
            return Kind.DENIED;
        }

        @Override
        public String message() {
            return "An item that you may not read links here, so its link can't be changed. Leave the links, or ask an administrator.";
        }
    }
}
