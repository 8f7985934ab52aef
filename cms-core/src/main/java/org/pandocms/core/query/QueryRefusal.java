package org.pandocms.core.query;

import org.pandocms.core.item.Refusal;

/** Refusals to read or to run a query. */
public sealed interface QueryRefusal extends Refusal {
    /**
     * The text is no query.
     *
     * @param position counts characters from 1
     * @param found the start of what stands there, or empty at the end of the query
     */
    record Syntax(int position, String expected, String found) implements QueryRefusal {
        @Override
        public Kind kind() {
            return Kind.MALFORMED;
        }

        @Override
        public String message() {
            return "Expected " + expected + " at position " + position + " of the query, but "
                    + (found.isEmpty() ? "it ends there." : "found " + Refusal.quote(found) + ".");
        }
    }

    record TooLong(int length, int limit) implements QueryRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return "The query has " + length + " characters, and the limit is " + limit + ".";
        }
    }

    record TooDeep(int position, int limit) implements QueryRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The query is nested more than " + limit + " deep at position " + position + ".";
        }
    }

    record TooCostly(long limit) implements QueryRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The query takes more than " + limit
                    + " units of work. Start it lower in the tree, or search less inside its predicates.";
        }
    }
}
