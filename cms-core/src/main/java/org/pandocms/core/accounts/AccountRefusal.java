package org.pandocms.core.accounts;

import org.pandocms.core.item.Refusal;

/** Refusals to sign someone in, or to make or change an account. */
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
            return "There were too many attempts. Try again in "
                    + (seconds > 120 ? (seconds + 59) / 60 + " minutes." : seconds + " seconds.");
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
            return "The account can't be saved: " + reason + ".";
        }
    }

    record Disabled() implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_SIGNED_IN;
        }

        @Override
        public String message() {
            return "This account is disabled. An administrator can enable it.";
        }
    }

    record CodeNeeded() implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_SIGNED_IN;
        }

        @Override
        public String message() {
            return "This account also takes a code from its authenticator app.";
        }
    }

    record WrongCode() implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_SIGNED_IN;
        }

        @Override
        public String message() {
            return "The code is wrong, or has been used. Wait for the next one, and try that.";
        }
    }

    record TooLateForCode() implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_SIGNED_IN;
        }

        @Override
        public String message() {
            return "That took too long. Sign in again.";
        }
    }

    record CodeDoesNotFit() implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The code is not the one for this key. Check that the clock of your phone is right, and try the next code.";
        }
    }

    record NotConfirmed() implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "That is not your present password.";
        }
    }

    record WeakPassword(String reason) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return reason;
        }
    }

    record LinkEnded() implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return "This link has been used, or has expired. Ask for a new one.";
        }
    }

    record NoMail() implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "No mail can be sent from here. Ask an administrator for a link.";
        }
    }

    record NoSuchAccount(String name) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return "There is no user or role " + Refusal.quote(name) + ".";
        }
    }

    record NoSuchGrant(String what, String id) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return "The user has no " + what + " " + Refusal.quote(id) + ".";
        }
    }

    record NameTaken(String name) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "There is already another account named " + name
                    + ". An administrator must remove it before you can sign in this way.";
        }
    }

    record LastAdministrator(String name) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return name + " is the last administrator who can sign in. Make another one first.";
        }
    }

    record RoleLoop(String role, String other) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return role.equals(other)
                    ? role + " can't be in itself."
                    : role + " can't be in " + other + ", since that is in " + role + ".";
        }
    }

    record CannotInvite(String name) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return name + " can't be invited. That is for users who are enabled and don't use single sign-on.";
        }
    }

    record CannotViewAs(String name) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "You can view as an author who is enabled and is no administrator. " + Refusal.quote(name)
                    + " is not one.";
        }
    }

    record InvalidToken(String reason) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The token can't be made: " + reason + ".";
        }
    }

    record UnreadableList(String reason) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The list of users can't be read: " + reason + ".";
        }
    }

    record BadRow(int row, String reason) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "Row " + row + " can't be imported: " + reason + ". Nothing was imported.";
        }
    }

    record ListTooLarge(int mebibytes) implements AccountRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return "A list of users can have at most " + mebibytes + " MiB.";
        }
    }
}
