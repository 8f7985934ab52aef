package org.pandocms.core.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.Base64;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.pandocms.core.identity.Secrets;

/** Salted PBKDF2 hashes, stored as {@code pbkdf2-sha256:ITERATIONS:SALT:HASH} so that the cost can rise later. */
final class Passwords {
    private static final int ITERATIONS = 600_000;

    /** Checked in place of a missing account's, so that the time of an answer doesn't tell which names exist. */
    static final String NOBODY = "pbkdf2-sha256:" + ITERATIONS + ":nobody:";

    private Passwords() {}

    static String hash(String password) {
        return hash(password, ITERATIONS, Secrets.token());
    }

    /** Whether it is as strong as a new one would be. */
    static boolean isCurrent(String stored) {
        return stored.startsWith("pbkdf2-sha256:" + ITERATIONS + ":");
    }

    static boolean matches(String password, String stored) {
        if (stored.startsWith(MembershipHashes.PREFIX)) {
            // The first check never holds. It makes guessing as slow as for any other account.
            return matches(password, NOBODY) || MembershipHashes.matches(password, stored);
        }
        String[] parts = stored.split(":", -1);
        return MessageDigest.isEqual(
                hash(password, Integer.parseInt(parts[1]), parts[2]).getBytes(UTF_8), stored.getBytes(UTF_8));
    }

    private static String hash(String password, int iterations, String salt) {
        // Keyboards compose accents differently, and the same password must work on each.
        char[] characters = Normalizer.normalize(password, Normalizer.Form.NFC).toCharArray();
        try {
            byte[] hash = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(characters, salt.getBytes(UTF_8), iterations, 256))
                    .getEncoded();
            return "pbkdf2-sha256:" + iterations + ":" + salt + ":"
                    + Base64.getEncoder().encodeToString(hash);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime has no PBKDF2", e);
        }
    }
}
