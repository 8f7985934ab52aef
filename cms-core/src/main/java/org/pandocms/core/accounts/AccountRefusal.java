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
