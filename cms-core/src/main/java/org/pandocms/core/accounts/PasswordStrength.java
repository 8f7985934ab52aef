package org.pandocms.core.accounts;

import com.nulabinc.zxcvbn.Zxcvbn;
import java.util.List;
import java.util.stream.Stream;

/** Judges a password that someone chooses for themselves: by its length and by how soon it would be guessed, and by nothing else. */
final class PasswordStrength {
    static final int MIN_LENGTH = 8;

    /** On zxcvbn's scale, more than a million guesses. */
    private static final int MIN_SCORE = 2;

    /** The estimate takes more than linear time, and a start of this length decides it. */
    private static final int JUDGED = 64;

    private PasswordStrength() {}

    static void check(String password, String name, Profile profile) {
        if (password.codePointCount(0, password.length()) < MIN_LENGTH
                || password.length() > AccountRules.MAX_PASSWORD) {
            throw new AccountRefusal.WeakPassword(
                            "A password has " + MIN_LENGTH + " to " + AccountRules.MAX_PASSWORD + " characters.")
                    .exception();
        }
        List<String> near = Stream.of(
                        name,
                        name.substring(name.indexOf('\\') + 1),
                        profile.email(),
                        profile.fullName(),
                        "pando",
                        "sitecore")
                .flatMap(text -> Stream.concat(Stream.of(text), Stream.of(text.split("[\\s@.\\\\]+", -1))))
                .filter(word -> !word.isEmpty())
                .toList();
        // Not kept: its word lists take megabytes, and passwords are seldom chosen.
        if (new Zxcvbn()
                        .measure(password.substring(0, Math.min(password.length(), JUDGED)), near)
                        .getScore()
                < MIN_SCORE) {
            throw new AccountRefusal.WeakPassword(
                            "That password is too easy to guess. A few words that don't belong together make a good one.")
                    .exception();
        }
    }
}
