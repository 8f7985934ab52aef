package org.pandocms.core.accounts;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Passwords as Sitecore keeps them, by ASP.NET's membership provider: one round of a hash over the salt and the password in
 * UTF-16. They are stored as {@code aspnet:SALT:HASH} until their user next signs in.
 */
final class MembershipHashes {
    static final String PREFIX = "aspnet:";
    private static final Map<Integer, String> BY_LENGTH =
            Map.of(16, "MD5", 20, "SHA-1", 32, "SHA-256", 48, "SHA-384", 64, "SHA-512");
    private static final int MAX_SALT = 64;
    private static final int HMAC_KEY_BYTES = 64;

    private MembershipHashes() {}

    /** Empty unless both are Base64 of a length that they can have. */
    static Optional<String> stored(String hash, String salt) {
        try {
            int saltBytes = Base64.getDecoder().decode(salt).length;
            boolean fits = BY_LENGTH.containsKey(Base64.getDecoder().decode(hash).length)
                    && saltBytes > 0
                    && saltBytes <= MAX_SALT;
            return fits ? Optional.of(PREFIX + salt + ":" + hash) : Optional.empty();
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    static boolean matches(String password, String stored) {
        String[] parts = stored.split(":", -1);
        byte[] salt = Base64.getDecoder().decode(parts[1]);
        byte[] hash = Base64.getDecoder().decode(parts[2]);
        byte[] text = password.getBytes(StandardCharsets.UTF_16LE);
        try {
            MessageDigest digest = MessageDigest.getInstance(requireNonNull(BY_LENGTH.get(hash.length)));
            digest.update(salt);
            return MessageDigest.isEqual(digest.digest(text), hash) || MessageDigest.isEqual(keyed(salt, text), hash);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime lacks a standard hash", e);
        }
    }

    /** What .NET 4 uses where the configuration names no algorithm. Its key is the salt, repeated. */
    private static byte[] keyed(byte[] salt, byte[] text) throws GeneralSecurityException {
        var key = new byte[HMAC_KEY_BYTES];
        for (int i = 0; i < key.length; i++) {
            key[i] = salt[i % salt.length];
        }
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(key, mac.getAlgorithm()));
        return mac.doFinal(text);
    }
}
