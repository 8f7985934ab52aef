package org.pandocms.core.accounts;

import org.pandocms.core.item.Refusal;

/** Refusals to sign someone in or make an account. */
public sealed interface AccountRefusal extends Refusal {
    record WrongPassword() implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_SIGNED_IN;
        }

        @Override
        public String message() {
            return "The user name or the password is wrong.";
        }
    }

    record TooManyAttempts(long seconds) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_OFTEN;
        }

        @Override
        public String message() {
            return "There were too many failed attempts to sign in. Try again in " + seconds + " seconds.";
        }
    }

    record BadToken() implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_SIGNED_IN;
        }

        @Override
        public String message() {
            return "The token is missing, wrong or expired.";
        }
    }

    record AccountExists(String name) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "There is already a user or a role named " + Refusal.quote(name) + ".";
        }
    }

    record UnknownRole(String name) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "There is no role " + Refusal.quote(name) + ".";
        }
    }

    record InvalidAccount(String reason) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The account can't be made: " + reason + ".";
        }
    }
}
