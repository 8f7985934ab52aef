package org.pandocms.core.search;

import org.pandocms.core.item.Refusal;

/** Refusals to search. */
public sealed interface SearchRefusal extends Refusal {

    record TooLong() implements SearchRefusal {
        @Override
        public Kind kind() {
            return Kind.MALFORMED;
        }

        @Override
        public String message() {
            return "A search can have at most " + Criteria.MAX_TEXT + " characters.";
        }
    }

    record TooDeep() implements SearchRefusal {
        @Override
        public Kind kind() {
            return Kind.MALFORMED;
        }

        @Override
        public String message() {
            return "Only the first " + Criteria.MAX_DEPTH + " hits can be listed. Narrow the search.";
        }
    }

    record TooManyFilters() implements SearchRefusal {
        @Override
        public Kind kind() {
            return Kind.MALFORMED;
        }

        @Override
        public String message() {
            return "A search can have at most " + Criteria.MAX_FILTERS + " filters.";
        }
    }

    record NoSuchIndex(String name) implements SearchRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return "There is no search index " + Refusal.quote(name)
                    + ". A new one must be published before visitors can use it.";
        }
    }

    record NotReady() implements SearchRefusal {
        @Override
        public Kind kind() {
            return Kind.BUSY;
        }

        @Override
        public String message() {
            return "The search index is being built. Try again in a moment.";
        }
    }
}
