package org.pandocms.core.item;

import java.util.Locale;

/**
 * Why something was not done. Each refusal is a record with a name and its facts, so that every door can word it for
 * its reader. When one is thrown, nothing has changed.
 */
public interface Refusal {
    /** The kinds are those that HTTP tells apart, so that the API and the editor answer alike. */
    enum Kind {
        MALFORMED(400),
        NOT_SIGNED_IN(401),
        DENIED(403),
        NOT_FOUND(404),
        CONFLICT(409),
        TOO_LARGE(413),
        UNSUPPORTED(415),
        INVALID(422),
        TOO_OFTEN(429),
        BUSY(503);

        private final int status;

        Kind(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    Kind kind();

    /** The refusal in plain English. */
    String message();

    /** The same in the reader's language, if it has been translated. */
    default String message(Locale reader) {
        return message();
    }

    default RefusedException exception() {
        return new RefusedException(this);
    }

    /** Quotes a user's text for a message, cut to a length that a message can carry. */
    static String quote(String text) {
        boolean cut = text.codePointCount(0, text.length()) > 200;
        return "'" + (cut ? text.substring(0, text.offsetByCodePoints(0, 200)) + "…" : text) + "'";
    }
}
