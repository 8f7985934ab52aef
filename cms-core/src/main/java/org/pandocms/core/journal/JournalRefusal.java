package org.pandocms.core.journal;

import org.pandocms.core.item.Refusal;

/** Refusals of a change set as a whole. */
public sealed interface JournalRefusal extends Refusal {
    record TooManyNewItems(int limit) implements JournalRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return "One change can create at most " + limit + " items.";
        }
    }

    record BatchTooLarge(int limit) implements JournalRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return "The batch has more than " + limit + " actions. Split it.";
        }
    }

    record TooMuchWork(long seconds) implements JournalRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return "The change is more work than fits in " + seconds + " seconds. Split it.";
        }
    }

    /** One action of a batch was refused. The index counts from 0. */
    record InBatch(int index, Refusal cause) implements JournalRefusal {
        @Override
        public Kind kind() {
            return cause.kind();
        }

        @Override
        public String message() {
            return "Action " + index + " of the batch: " + cause.message();
        }
    }
}
