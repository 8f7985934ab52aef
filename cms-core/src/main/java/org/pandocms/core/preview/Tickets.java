package org.pandocms.core.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;

/** Signs and checks tickets. A ticket lets its bearer read one site's draft as one user, and write nothing. */
public final class Tickets {
    public static final Duration LIFETIME = Duration.ofMinutes(30);

    /**
     * What a ticket says.
     *
     * @param editorOrigin the only origin that may frame the page and hear from its canvas
     * @param session stands for the sign-in that it came from, and gives no way into that
     */
    public record Ticket(User user, ItemId site, String editorOrigin, String session) {}

    private final SecretKeySpec key;
    private final Accounts accounts;
    private final Clock clock;
    private final Cache<String, Boolean> signedOut = Caffeine.newBuilder()
            .executor(Runnable::run)
            .expireAfterWrite(LIFETIME)
            .build();

    public Tickets(String secret, Accounts accounts, Clock clock) {
        this.key = new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256");
        this.accounts = accounts;
        this.clock = clock;
    }

    /** The ticket as text that is safe in a URL. */
    public String issue(Ticket ticket) {
        long expires = clock.instant().plus(LIFETIME).getEpochSecond();
        String claims = encode((expires + "\n" + ticket.site() + "\n" + ticket.editorOrigin() + "\n" + ticket.session()
                        + "\n" + ticket.user().name())
                .getBytes(UTF_8));
        return claims + "." + signature(claims);
    }

    /** Ends the tickets of a session. This process remembers that until they would have expired. */
    public void revoke(String session) {
        signedOut.put(session, true);
    }

    /** Empty for a ticket that is forged, expired or revoked, or whose user is gone. */
    public Optional<Ticket> check(String text) {
        String[] parts = text.split("\\.", -1);
        if (parts.length != 2
                || !MessageDigest.isEqual(signature(parts[0]).getBytes(UTF_8), parts[1].getBytes(UTF_8))) {
            return Optional.empty();
        }
        String[] claims = new String(Base64.getUrlDecoder().decode(parts[0]), UTF_8).split("\n", 5);
        if (Long.parseLong(claims[0]) <= clock.instant().getEpochSecond()
                || signedOut.getIfPresent(claims[3]) != null) {
            return Optional.empty();
        }
        return accounts.user(claims[4]).map(user -> new Ticket(user, ItemId.of(claims[1]), claims[2], claims[3]));
    }

    private String signature(String claims) {
        try {
            Mac mac = Mac.getInstance(key.getAlgorithm());
            mac.init(key);
            return encode(mac.doFinal(claims.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has HMAC-SHA256", e);
        }
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
