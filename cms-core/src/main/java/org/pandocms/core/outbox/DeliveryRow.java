package org.pandocms.core.outbox;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.store.Columns;

/** A delivery, with what is to be sent. Times are 0 where there is none. */
@Entity
@Table(name = "delivery")
class DeliveryRow {
    /** All mail goes to one server. Each webhook's lane is the id of its item. */
    static final String MAIL_LANE = "mail";

    private static final int SHORT_TEXT = 250;
    private static final int LONG_TEXT = 2_000;

    @Id
    long id;

    /** Deliveries of one lane are sent one at a time, and wait for no other lane. */
    String lane;

    /** The same in every attempt, so that a receiver can tell a repeat. */
    @Column(name = "message_id")
    String messageId;

    @Column(name = "event_name")
    String event;

    String name;
    String target;

    @Column(name = "about_id")
    byte[] about;

    /** Empty if it can never be sent, and once it has been. */
    String payload;

    @Enumerated(EnumType.STRING)
    Delivery.State state;

    int attempts;

    /** While it is being sent, the time at which the claim runs out. */
    @Column(name = "due_millis")
    long dueMillis;

    boolean claimed;

    @Column(name = "http_status")
    int status;

    @Column(name = "result_text")
    String result;

    String detail;

    @Column(name = "created_millis")
    long createdMillis;

    @Column(name = "tried_millis")
    long triedMillis;

    protected DeliveryRow() {}

    DeliveryRow(long id, String lane, String event, String name, String target, @Nullable ItemId about, Instant now) {
        this.id = id;
        this.lane = lane;
        this.messageId = "msg_" + UUID.randomUUID().toString().replace("-", "");
        this.event = cut(event, SHORT_TEXT);
        this.name = cut(name, SHORT_TEXT);
        this.target = cut(target, LONG_TEXT);
        this.about = Columns.bytesOrZeros(about);
        this.payload = "";
        this.state = Delivery.State.WAITING;
        this.dueMillis = now.toEpochMilli();
        this.result = "";
        this.detail = "";
        this.createdMillis = now.toEpochMilli();
    }

    boolean isMail() {
        return lane.equals(MAIL_LANE);
    }

    void aimAt(String address) {
        target = cut(address, LONG_TEXT);
    }

    /** Leaves it with no next try. */
    void settle(Outcome outcome) {
        state = outcome.state();
        status = outcome.status();
        result = cut(outcome.result(), SHORT_TEXT);
        detail = cut(outcome.detail(), LONG_TEXT);
        dueMillis = 0;
        claimed = false;
        if (state == Delivery.State.DELIVERED) {
            payload = "";
        }
    }

    Delivery toDelivery() {
        return new Delivery(
                id,
                isMail() ? Delivery.Kind.MAIL : Delivery.Kind.WEBHOOK,
                event,
                name,
                target,
                Columns.idOrNull(about),
                state,
                attempts,
                time(dueMillis),
                status,
                result,
                detail,
                Instant.ofEpochMilli(createdMillis),
                time(triedMillis));
    }

    private static @Nullable Instant time(long millis) {
        return millis == 0 ? null : Instant.ofEpochMilli(millis);
    }

    /** A text that is too long for its column must not fail the commit. */
    private static String cut(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, length - (Character.isHighSurrogate(text.charAt(length - 2)) ? 2 : 1)) + "…";
    }
}
