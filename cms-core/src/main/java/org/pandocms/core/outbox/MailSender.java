package org.pandocms.core.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.store.Ledger;
import tools.jackson.databind.json.JsonMapper;

/** Makes the deliveries of a mail, and hands one to the SMTP server. */
final class MailSender {
    static final int MAX_RECIPIENTS = 200;
    static final int MAX_TEXT = 100_000;

    private static final Pattern LINE_BREAKS = Pattern.compile("[\\p{Cc}\\u2028\\u2029]+");

    /** The payload. The recipient and the subject are in the row. */
    record Letter(String from, String text) {}

    private final SmtpSettings smtp;
    private final Clock clock;

    MailSender(SmtpSettings smtp, Clock clock) {
        this.smtp = smtp;
        this.clock = clock;
    }

    /** One for each recipient, so that one who is refused neither holds up the others nor makes them get it twice. */
    List<DeliveryRow> rows(Ledger ledger, Mail mail, String event, @Nullable ItemId about) {
        String subject = LINE_BREAKS.matcher(mail.subject()).replaceAll(" ").strip();
        Function<String, DeliveryRow> rowFor = to ->
                new DeliveryRow(ledger.newId(), DeliveryRow.MAIL_LANE, event, subject, to, about, clock.instant());
        var seen = new HashSet<String>();
        List<String> recipients = mail.to().stream()
                .map(String::strip)
                .filter(to -> !to.isEmpty() && seen.add(to.toLowerCase(Locale.ROOT)))
                .toList();
        var letter = new Letter(mail.from().strip(), mail.text());
        Optional<Outcome> fault = faultOf(recipients, letter);
        if (fault.isPresent()) {
            DeliveryRow row = rowFor.apply(String.join(", ", recipients));
            row.settle(fault.get());
            return List.of(row);
        }
        String payload = JsonMapper.shared().writeValueAsString(letter);
        var rows = new ArrayList<DeliveryRow>();
        for (String to : recipients) {
            DeliveryRow row = rowFor.apply(to);
            if (MailAddresses.parse(to).isEmpty()) {
                row.settle(Outcome.failed("A recipient is not a valid mail address."));
            } else {
                row.payload = payload;
                missingSetting(letter).ifPresent(row::settle);
            }
            rows.add(row);
        }
        return rows;
    }

    private static Optional<Outcome> faultOf(List<String> recipients, Letter letter) {
        if (recipients.isEmpty()) {
            return Optional.of(
                    Outcome.failed("The mail has no recipient. Name an address, or a user or role that has one."));
        } else if (recipients.size() > MAX_RECIPIENTS) {
            return Optional.of(Outcome.failed("The mail has more than " + MAX_RECIPIENTS + " recipients."));
        } else if (letter.text().length() > MAX_TEXT) {
            return Optional.of(Outcome.failed("The mail has more than " + MAX_TEXT + " characters."));
        } else if (!letter.from().isEmpty()
                && MailAddresses.parse(letter.from()).isEmpty()) {
            return Optional.of(Outcome.failed("The sender is not a valid mail address.", letter.from()));
        }
        return Optional.empty();
    }

    private Optional<Outcome> missingSetting(Letter letter) {
        if (smtp.host().isEmpty()) {
            return Optional.of(Outcome.failed("No mail server is set. That takes PANDO_SMTP_HOST."));
        }
        return letter.from().isEmpty() && smtp.from().isEmpty()
                ? Optional.of(Outcome.failed("The mail has no sender, and PANDO_MAIL_FROM is not set."))
                : Optional.empty();
    }

    Outcome send(DeliveryRow row) {
        Letter letter = JsonMapper.shared().readValue(row.payload, Letter.class);
        return missingSetting(letter).orElseGet(() -> transmit(row, letter));
    }

    private Outcome transmit(DeliveryRow row, Letter letter) {
        InternetAddress from = MailAddresses.parse(letter.from().isEmpty() ? smtp.from() : letter.from())
                .orElseThrow();
        Properties properties = smtp.properties();
        // Without it, Jakarta Mail looks up this machine's name to make up a message id.
        properties.setProperty("mail.from", from.getAddress());
        Session session = Session.getInstance(properties);
        Outcome accepted = null;
        try (Transport transport = session.getTransport("smtp")) {
            MimeMessage message = message(session, row, from, letter.text());
            boolean signsIn = !smtp.user().isEmpty();
            transport.connect(smtp.host(), smtp.port(), signsIn ? smtp.user() : null, signsIn ? smtp.password() : null);
            transport.sendMessage(message, message.getAllRecipients());
            accepted = Outcome.delivered("The mail server accepted it.");
            return accepted;
        } catch (MessagingException failure) {
            // Failing to say goodbye is no reason to send it twice.
            return accepted != null ? accepted : outcomeOf(failure);
        }
    }

    private static MimeMessage message(Session session, DeliveryRow row, InternetAddress from, String text)
            throws MessagingException {
        var message = new MimeMessage(session);
        message.setFrom(from);
        message.setRecipient(
                Message.RecipientType.TO, MailAddresses.parse(row.target).orElseThrow());
        message.setSubject(row.name, UTF_8.name());
        message.setText(text, UTF_8.name());
        message.setHeader(
                "Date",
                DateTimeFormatter.RFC_1123_DATE_TIME
                        .format(Instant.ofEpochMilli(row.createdMillis).atOffset(ZoneOffset.UTC))
                        .replace("GMT", "+0000"));
        message.setHeader("Auto-Submitted", "auto-generated");
        message.saveChanges();
        String domain = from.getAddress().substring(from.getAddress().lastIndexOf('@'));
        message.setHeader("Message-ID", "<" + row.messageId + domain + ">");
        return message;
    }

    private static Outcome outcomeOf(MessagingException failure) {
        if (failure instanceof AuthenticationFailedException) {
            return Outcome.again("The mail server refused Pando's user name or password.", failure);
        } else if (failure instanceof SendFailedException) {
            // The message is the server's reply, and SMTP's codes from 500 up are final.
            String reply = Outcome.describe(failure);
            return reply.matches("(?s)5[0-9][0-9].*")
                    ? Outcome.failed("The mail server refused it.", reply)
                    : Outcome.again("The mail server could not take it.", failure);
        }
        return Outcome.again("The connection to the mail server failed.", failure);
    }
}
