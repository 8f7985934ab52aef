package org.pandocms.core.redirects;

import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;

/** Refusals to import redirects. */
public sealed interface RedirectRefusal extends Refusal {

    record NotAMap(ItemPath item) implements RedirectRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return item + " is not a redirect map.";
        }
    }

    record BadRow(long row, String reason) implements RedirectRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "Row " + row + " " + reason + ".";
        }
    }

    record UnreadableFile(String reason) implements RedirectRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The file can't be read as redirects: " + reason + ".";
        }
    }
}
