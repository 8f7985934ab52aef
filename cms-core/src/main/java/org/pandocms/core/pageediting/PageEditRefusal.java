package org.pandocms.core.pageediting;

import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;

/** Refusals of what an author does to a page. */
public sealed interface PageEditRefusal extends Refusal {
    @Override
    default Kind kind() {
        return Kind.INVALID;
    }

    record NotOnThisSite(String rendering) implements PageEditRefusal {
        @Override
        public String message() {
            return "This site does not offer the component " + Refusal.quote(rendering) + ".";
        }
    }

    record UnfitContent(ItemPath item, String rendering) implements PageEditRefusal {
        @Override
        public String message() {
            return Refusal.quote(rendering) + " can't show " + item + ", which is of another kind or in another place.";
        }
    }

    record NoContentToMake(String rendering) implements PageEditRefusal {
        @Override
        public String message() {
            return Refusal.quote(rendering) + " has no content that could be made or copied for this page.";
        }
    }
}
