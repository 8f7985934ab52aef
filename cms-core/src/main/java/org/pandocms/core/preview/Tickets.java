package org.pandocms.core.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.accounts.Sessions;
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
    private final Sessions sessions;

    public Tickets(String secret, Accounts accounts, Sessions sessions, Clock clock) {
        this.sessions = sessions;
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

    /** Empty for a ticket that is forged or expired, or whose session or user is gone. */
    public Optional<Ticket> check(String text) {
        String[] parts = text.split("\\.", -1);
        if (parts.length != 2
                || !MessageDigest.isEqual(signature(parts[0]).getBytes(UTF_8), parts[1].getBytes(UTF_8))) {
            return Optional.empty();
        }
        String[] claims = new String(Base64.getUrlDecoder().decode(parts[0]), UTF_8).split("\n", 5);
        if (Long.parseLong(claims[0]) <= clock.instant().getEpochSecond()
                || sessions.find(claims[3]).isEmpty()) {
            return Optional.empty();
        }
        return accounts.user(claims[4])
                .filter(User::isAuthor)
                .map(user -> new Ticket(user, ItemId.of(claims[1]), claims[2], claims[3]));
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
