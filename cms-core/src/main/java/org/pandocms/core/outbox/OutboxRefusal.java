package org.pandocms.core.outbox;

import org.pandocms.core.item.Refusal;

/** Why a delivery is not tried again. */
public sealed interface OutboxRefusal extends Refusal {
    record NoSuchDelivery(long id) implements OutboxRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return "The log has no delivery " + id + ".";
        }
    }

    record AlreadyDelivered(long id) implements OutboxRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "Delivery " + id + " has already arrived.";
        }
    }

    record NothingToSend(long id, String reason) implements OutboxRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "Delivery " + id + " can never be sent. " + reason;
        }
    }
}
