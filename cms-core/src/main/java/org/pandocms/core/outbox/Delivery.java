package org.pandocms.core.outbox;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;

/**
 * One mail to one recipient, or one call of a webhook, as the log has it.
 *
 * @param name the mail's subject, or the name of the webhook's item
 * @param target the recipient or the URL. Empty for all but administrators
 * @param nextTry null once it is delivered or has failed
 * @param status the HTTP status of the last attempt, or 0
 * @param result how the last attempt went, in a sentence that names no address. Empty before the first
 * @param detail what the network or the mail server said. Empty for all but administrators
 */
public record Delivery(
        long id,
        Kind kind,
        String event,
        String name,
        String target,
        @Nullable ItemId about,
        State state,
        int attempts,
        @Nullable Instant nextTry,
        int status,
        String result,
        String detail,
        Instant created,
        @Nullable Instant lastTry) {

    public enum Kind {
        MAIL,
        WEBHOOK
    }

    public enum State {
        /** No attempt has ended yet. */
        WAITING,
        RETRYING,
        DELIVERED,
        /** Only an administrator's retry sends it again. */
        FAILED
    }

    Delivery withoutAddresses() {
        return new Delivery(
                id, kind, event, name, "", about, state, attempts, nextTry, status, result, "", created, lastTry);
    }
}
