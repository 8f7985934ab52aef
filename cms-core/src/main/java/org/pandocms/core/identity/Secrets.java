package org.pandocms.core.identity;

import java.security.SecureRandom;
import java.util.Base64;
import java.util.stream.Collectors;

/** Random text for tokens, keys and first passwords. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    /** 256 bits, safe in a URL or a header. */
    public static String token() {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes(32));
    }

    public static byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    /** About 99 bits, in letters and digits that can't be mistaken for each other. */
    public static String password() {
        String alphabet = "abcdefghjkmnpqrstuvwxyz23456789";
        return RANDOM.ints(20, 0, alphabet.length())
                .mapToObj(index -> alphabet.substring(index, index + 1))
                .collect(Collectors.joining());
    }
}
