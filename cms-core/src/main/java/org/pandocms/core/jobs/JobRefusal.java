package org.pandocms.core.jobs;

import org.pandocms.core.item.Refusal;

/** Refusals to start, find or finish a job. */
public sealed interface JobRefusal extends Refusal {
    record NoSuchJob(String id) implements JobRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return "There is no job " + Refusal.quote(id)
                    + ". Jobs are kept for an hour after they end, and not across a restart.";
        }
    }

    record TooManyJobs() implements JobRefusal {
        @Override
        public Kind kind() {
            return Kind.BUSY;
        }

        @Override
        public String message() {
            return "Too many jobs are waiting. Try again when some have ended.";
        }
    }

    record ServerStopping() implements JobRefusal {
        @Override
        public Kind kind() {
            return Kind.BUSY;
        }

        @Override
        public String message() {
            return "The server is stopping.";
        }
    }

    record Cancelled() implements JobRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "The job was cancelled.";
        }
    }
}
