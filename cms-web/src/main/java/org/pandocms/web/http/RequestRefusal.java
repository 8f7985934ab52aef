package org.pandocms.web.http;

import org.pandocms.core.item.Refusal;

/** Refusals of a request itself, before the core is asked. */
public sealed interface RequestRefusal extends Refusal {
    record Malformed(String explanation) implements RequestRefusal {
        @Override
        public Kind kind() {
            return Kind.MALFORMED;
        }

        @Override
        public String message() {
            return explanation;
        }
    }

    record NothingHere() implements RequestRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return "There is nothing at this address.";
        }
    }

    record NoAccessToDraft() implements RequestRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_SIGNED_IN;
        }

        @Override
        public String message() {
            return "A draft is shown only to authors, and only for a while. Open the page from the editor again.";
        }
    }

    record BodyTooLarge(long limit) implements RequestRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return "The request's body is larger than " + limit + " bytes.";
        }
    }

    record TooMany(String what, int limit) implements RequestRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return what + " has more than " + limit + " entries.";
        }
    }

    record ReviewLinkEnded() implements RequestRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return "This review link has expired or has been withdrawn. Ask its sender for a new one.";
        }
    }
}
