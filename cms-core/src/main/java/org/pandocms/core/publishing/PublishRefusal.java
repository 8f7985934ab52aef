package org.pandocms.core.publishing;

import java.time.Instant;
import java.util.List;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;

/** Why an item is held back from a release, or a release can't be made. */
public sealed interface PublishRefusal extends Refusal {
    record NotPublishable(ItemPath restricted) implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return restricted + " is set never to be published, or not at this time.";
        }
    }

    record NoPublishableVersion() implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "No version is approved, visible and within its dates.";
        }
    }

    /** Names the first blocking finding. */
    record FailsValidation(Language language, String field, String finding) implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The field " + Refusal.quote(field) + " fails validation in " + language + ": " + finding;
        }
    }

    record NoRight() implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.DENIED;
        }

        @Override
        public String message() {
            return "You don't have the right to publish it.";
        }
    }

    record ParentNotLive() implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "Its parent would not be live.";
        }
    }

    record LiveCycle() implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "It would be its own ancestor, because another move is not published yet.";
        }
    }

    record LiveNameTaken(String name) implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "Another item named " + Refusal.quote(name) + " is live in the same place.";
        }
    }

    record PackagedStaysLive() implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "It belongs to a package, so it stays live.";
        }
    }

    record NoSuchRelease(long release) implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return "There is no release " + release + ".";
        }
    }

    record LaterChanges(long release, List<String> items) implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "Release " + release + " can't be reverted, because later releases changed or depend on: "
                    + String.join(", ", items) + ".";
        }
    }

    /** An earlier version that is approved goes live all the same. */
    record AwaitsApproval(Language language, String state) implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "Its latest version in " + language + " is in the state " + Refusal.quote(state)
                    + ", which is not final.";
        }
    }

    record SourceAwaitsApproval() implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "It is a clone, and its source has not been approved yet.";
        }
    }

    record NotBefore(Instant time) implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "It goes live by itself at " + time + ".";
        }
    }

    record Superseded() implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "Later changes of it have been published since.";
        }
    }

    record DeletedSince() implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "It has been deleted since.";
        }
    }

    record TooLong(String what, int limit) implements PublishRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return what + " has more than " + limit + " characters.";
        }
    }
}
