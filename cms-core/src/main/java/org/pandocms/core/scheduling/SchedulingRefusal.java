package org.pandocms.core.scheduling;

import java.time.Instant;
import org.pandocms.core.item.Refusal;

/** Refusals about bundles and schedules. */
public sealed interface SchedulingRefusal extends Refusal {
    record NoSuchBundle(long id) implements SchedulingRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return "There is no bundle " + id + ".";
        }
    }

    record BadTime(Instant time, int years) implements SchedulingRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The time must lie in the future, and within " + years + " years, but is " + time + ".";
        }
    }

    record BadName(int limit) implements SchedulingRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "A bundle needs a name of one line, with at most " + limit + " characters.";
        }
    }

    record WrongState(Bundle.State state) implements SchedulingRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return state == Bundle.State.PUBLISHED
                    ? "The bundle has been published already."
                    : "The bundle is scheduled, and holds its content as it was then. Cancel the schedule first.";
        }
    }

    record ChangedMeanwhile() implements SchedulingRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "Someone else has changed or published the bundle meanwhile.";
        }
    }

    record TooMany(String what, int limit) implements SchedulingRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return "There can be at most " + limit + " " + what + ".";
        }
    }

    record OthersBundle() implements SchedulingRefusal {
        @Override
        public Kind kind() {
            return Kind.DENIED;
        }

        @Override
        public String message() {
            return "Changing someone else's bundle takes the right to edit or publish what is in it.";
        }
    }
}
