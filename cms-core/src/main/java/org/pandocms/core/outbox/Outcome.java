package org.pandocms.core.outbox;

import java.util.Objects;
import java.util.stream.Stream;

/** How one attempt went. See {@link Delivery} for what its texts may hold. */
record Outcome(Delivery.State state, int status, String result, String detail) {
    static Outcome delivered(String result) {
        return new Outcome(Delivery.State.DELIVERED, 0, result, "");
    }

    /** For trouble that may pass. */
    static Outcome again(String result, Throwable cause) {
        return new Outcome(Delivery.State.RETRYING, 0, result, describe(cause));
    }

    static Outcome failed(String result) {
        return failed(result, "");
    }

    static Outcome failed(String result, String detail) {
        return new Outcome(Delivery.State.FAILED, 0, result, detail);
    }

    /** The innermost message, which is the most specific. */
    static String describe(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .map(Throwable::getMessage)
                .filter(Objects::nonNull)
                .reduce((outer, inner) -> inner)
                .orElse(failure.getClass().getSimpleName())
                .strip();
    }
}
