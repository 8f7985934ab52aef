package org.pandocms.core.outbox;

import java.util.List;

/**
 * A mail in plain text. Each recipient gets a copy of their own.
 *
 * @param from empty for the sender of the settings
 */
public record Mail(List<String> to, String from, String subject, String text) {
    public Mail {
        to = List.copyOf(to);
    }
}
