package org.pandocms.core.item;

/** Refusals to find or name something. An item that the user may not read counts as not found. */
public sealed interface ItemRefusal extends Refusal {
    record NotFound(String reference) implements ItemRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return "There is no item " + Refusal.quote(reference) + ".";
        }
    }

    record NoSuchVersion(ItemPath item, Language language, int version) implements ItemRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return item + " has no version " + version + " in " + language + ".";
        }
    }

    record NotALanguage(String text) implements ItemRefusal {
        @Override
        public Kind kind() {
            return Kind.MALFORMED;
        }

        @Override
        public String message() {
            return Refusal.quote(text) + " is not a language code such as en or ja-JP.";
        }
    }
}
