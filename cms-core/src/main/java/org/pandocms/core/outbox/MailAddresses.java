package org.pandocms.core.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.io.UnsupportedEncodingException;
import java.util.Optional;

/** Reads a mail address that an author may have typed. */
final class MailAddresses {
    private static final int MAX_LENGTH = 320;

    private MailAddresses() {}

    /** One address in ASCII, with or without a name in any script. Empty for all else, such as a list or a group. */
    static Optional<InternetAddress> parse(String text) {
        if (text.length() > MAX_LENGTH || text.chars().anyMatch(Character::isISOControl)) {
            return Optional.empty();
        }
        try {
            var given = new InternetAddress(text, true);
            String name = given.getPersonal();
            // A name is decoded by now, so it may have gained a line break.
            boolean plain = !given.isGroup()
                    && given.getAddress().matches("[!-~&&[^<>]]+@[!-~&&[^<>]]+")
                    && (name == null || name.chars().noneMatch(Character::isISOControl));
            return plain ? Optional.of(new InternetAddress(given.getAddress(), name, UTF_8.name())) : Optional.empty();
        } catch (AddressException | UnsupportedEncodingException e) {
            return Optional.empty();
        }
    }
}
