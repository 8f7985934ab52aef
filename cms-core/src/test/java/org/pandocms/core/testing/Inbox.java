package org.pandocms.core.testing;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A real mail server on the loopback interface. */
public final class Inbox implements AfterEachCallback, AutoCloseable {
    private final GreenMail server;

    public Inbox() {
        var setup = new ServerSetup(0, "127.0.0.1", "smtp");
        setup.setServerStartupTimeout(60_000);
        server = new GreenMail(setup);
        server.start();
    }

    /** Those that make Pando send here. */
    public Map<String, String> settings() {
        return Map.of(
                "PANDO_SMTP_HOST",
                "127.0.0.1",
                "PANDO_SMTP_PORT",
                Integer.toString(server.getSmtp().getPort()),
                "PANDO_SMTP_TLS",
                "none",
                "PANDO_MAIL_FROM",
                "pando@example.test");
    }

    /** The subject and the text of each mail to an address, the oldest first. */
    public List<String> to(String address) {
        try {
            var texts = new ArrayList<String>();
            for (MimeMessage mail : server.getReceivedMessages()) {
                if (mail.getAllRecipients()[0].toString().equalsIgnoreCase(address)) {
                    texts.add(mail.getSubject() + "\n" + mail.getContent());
                }
            }
            return texts;
        } catch (MessagingException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String linkIn(String mail) {
        return mail.lines().filter(line -> line.startsWith("http")).findFirst().orElseThrow();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        close();
    }

    @Override
    public void close() {
        server.stop();
    }
}
