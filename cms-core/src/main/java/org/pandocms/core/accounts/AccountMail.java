package org.pandocms.core.accounts;

import java.util.List;
import org.pandocms.core.outbox.Mail;
import org.pandocms.core.outbox.Outbox;
import org.pandocms.core.store.Ledger;

/** Words the mail about an account. None of it repeats what a stranger has typed, so nobody can send their own text through it. */
record AccountMail(Outbox outbox) {
    boolean canReach(String address) {
        return outbox.sendsMail() && !address.isEmpty();
    }

    void invite(Ledger ledger, AccountRow user, PasswordLinks.Door door, String link) {
        send(
                ledger,
                user.email,
                "You are invited to " + door.title(),
                "You have an account at " + door.title() + ", with the user name " + localName(user)
                        + ".\nChoose your password here:\n\n" + link + "\n\nThe link works once, within 7 days.");
    }

    void reset(Ledger ledger, AccountRow user, PasswordLinks.Door door, String link) {
        send(
                ledger,
                user.email,
                "Choose a new password for " + door.title(),
                "Your user name at " + door.title() + " is " + localName(user) + ".\nChoose a new password here:\n\n"
                        + link
                        + "\n\nThe link works once, within an hour. If you didn't ask for it, do nothing: your password stays as it is.");
    }

    void register(Ledger ledger, String address, PasswordLinks.Door door, String link) {
        send(
                ledger,
                address,
                "Finish your registration at " + door.title(),
                "Choose your password here, and your account is ready:\n\n" + link
                        + "\n\nThe link works once, within a day. If you didn't ask for it, do nothing: no account is made.");
    }

    void changed(Ledger ledger, AccountRow user, String what) {
        send(
                ledger,
                user.email,
                what,
                what + " for the account " + localName(user)
                        + ".\n\nIf that wasn't you, reset your password and tell an administrator.");
    }

    private void send(Ledger ledger, String address, String subject, String text) {
        if (canReach(address)) {
            outbox.mail(ledger, new Mail(List.of(address), "", subject, text), "account:notice", null);
        }
    }

    private static String localName(AccountRow user) {
        return user.name.substring(user.name.indexOf('\\') + 1);
    }
}
