package org.pandocms.web.outbox;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.outbox.Delivery;
import org.pandocms.web.rest.Inputs;

/** An entry of the delivery log. */
public record DeliveryJson(
        long id,
        @Schema(allowableValues = {"mail", "webhook"}) String kind,
        String event,

        @Schema(description = "The mail's subject, or the webhook's name.")
        String name,

        @Schema(description = "The recipient or the URL.") String target,

        @Schema(description = "The item that it is about.") @Nullable
        String itemId,

        @Schema(allowableValues = {"waiting", "retrying", "delivered", "failed"})
        String state,

        int attempts,

        @Schema(description = "The HTTP status of the last attempt.") @Nullable
        Integer status,

        @Schema(description = "How the last attempt went.") String result,

        @Schema(description = "What the network or the mail server said.")
        String detail,

        @Schema(format = "date-time") String created,
        @Schema(format = "date-time") @Nullable String lastTry,
        @Schema(format = "date-time") @Nullable String nextTry) {

    static DeliveryJson of(Delivery delivery) {
        return new DeliveryJson(
                delivery.id(),
                Inputs.word(delivery.kind()),
                delivery.event(),
                delivery.name(),
                delivery.target(),
                text(delivery.about()),
                Inputs.word(delivery.state()),
                delivery.attempts(),
                delivery.status() == 0 ? null : delivery.status(),
                delivery.result(),
                delivery.detail(),
                delivery.created().toString(),
                text(delivery.lastTry()),
                text(delivery.nextTry()));
    }

    private static @Nullable String text(@Nullable Object value) {
        return value == null ? null : value.toString();
    }
}
