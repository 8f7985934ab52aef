package org.pandocms.core.pages;

import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;

/** Refusals of what is done to a page as a whole. */
public sealed interface PageRefusal extends Refusal {
    record NotLive(ItemPath page) implements PageRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return page + " is not live, so there is no live page to go back to.";
        }
    }
}
