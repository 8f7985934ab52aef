package org.pandocms.core.item;

/**
 * Why something was not done. Each refusal is a record with a name and its facts, so that every door can word it for
 * its reader. When one is thrown, nothing has changed.
 */
public interface Refusal {
    enum Kind {
        MALFORMED,
        NOT_SIGNED_IN,
        DENIED,
        NOT_FOUND,
        CONFLICT,
        TOO_LARGE,
        INVALID,
        TOO_OFTEN,
        BUSY
    }

    Kind kind();

    /** The refusal in plain English. */
    String message();

    default RefusedException exception() {
        return new RefusedException(this);
    }

    /** Quotes a user's text for a message, cut to a length that a message can carry. */
    static String quote(String text) {
        boolean cut = text.codePointCount(0, text.length()) > 200;
        return "'" + (cut ? text.substring(0, text.offsetByCodePoints(0, 200)) + "…" : text) + "'";
    }
}
