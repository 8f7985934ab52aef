package org.pandocms.core.outbox;

import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pandocms.core.store.Ledger;
import org.pandocms.core.store.Store;

/** Which deliveries are due, and who sends them. Claims are in the database, so two servers never take the same one. */
final class DeliveryQueue {
    /** After the first failed attempt, the second, and so on. Together they are a little over a day. */
    private static final List<Duration> PAUSES = List.of(
            Duration.ofSeconds(10),
            Duration.ofMinutes(1),
            Duration.ofMinutes(5),
            Duration.ofMinutes(30),
            Duration.ofHours(2),
            Duration.ofHours(4),
            Duration.ofHours(8),
            Duration.ofHours(10));

    /** Longer than an attempt's timeouts. After it, the server that claimed is taken to have died. */
    static final Duration CLAIM = Duration.ofMinutes(10);

    private final Store store;
    private final Clock clock;

    DeliveryQueue(Store store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    /** For each lane with work, when that is first due. */
    Map<String, Instant> lanes() {
        return store
                .readLedger(manager -> manager.createQuery(
                                "select d.lane, min(d.dueMillis) from DeliveryRow d where d.dueMillis > 0 group by d.lane",
                                Object[].class)
                        .getResultList())
                .stream()
                .collect(Collectors.toMap(
                        row -> (String) row[0], row -> Instant.ofEpochMilli(((Number) row[1]).longValue())));
    }

    /** Takes the lane's next delivery that is due. */
    Optional<DeliveryRow> claim(String lane) {
        while (true) {
            long now = clock.millis();
            List<Long> next = store.readLedger(manager -> manager.createQuery(
                            "select d.id from DeliveryRow d where d.dueMillis between 1 and :now and d.lane = :lane"
                                    + " order by d.dueMillis, d.id",
                            Long.class)
                    .setParameter("now", now)
                    .setParameter("lane", lane)
                    .setMaxResults(1)
                    .getResultList());
            if (next.isEmpty()) {
                return Optional.empty();
            }
            Optional<DeliveryRow> won = store.writeLedger(ledger -> locked(ledger, next.get(0))
                    .filter(row -> row.dueMillis > 0 && row.dueMillis <= now)
                    .map(row -> {
                        row.claimed = true;
                        row.attempts++;
                        row.triedMillis = now;
                        row.dueMillis = now + CLAIM.toMillis();
                        return row;
                    }));
            if (won.isPresent()) {
                return won;
            }
        }
    }

    /** Does nothing if the claim has run out and another has taken the delivery since. */
    void settle(DeliveryRow claim, Outcome outcome) {
        store.writeLedger(ledger -> {
            locked(ledger, claim.id)
                    .filter(row -> row.attempts == claim.attempts)
                    .ifPresent(row -> {
                        row.aimAt(claim.target);
                        row.settle(outcome);
                        if (row.state == Delivery.State.RETRYING && row.attempts > PAUSES.size()) {
                            row.state = Delivery.State.FAILED;
                        } else if (row.state == Delivery.State.RETRYING) {
                            row.dueMillis = clock.millis()
                                    + PAUSES.get(row.attempts - 1).toMillis();
                        }
                    });
            return true;
        });
    }

    /** Makes a delivery due now, unless it is being sent. */
    Delivery hasten(long id) {
        return store.writeLedger(ledger -> {
            DeliveryRow row = locked(ledger, id).orElseThrow(() -> new OutboxRefusal.NoSuchDelivery(id).exception());
            if (row.state == Delivery.State.DELIVERED) {
                throw new OutboxRefusal.AlreadyDelivered(id).exception();
            } else if (row.payload.isEmpty()) {
                throw new OutboxRefusal.NothingToSend(id, row.result).exception();
            }
            if (!row.claimed && row.state != Delivery.State.WAITING) {
                row.state = Delivery.State.RETRYING;
                row.dueMillis = clock.millis();
            }
            return row.toDelivery();
        });
    }

    private static Optional<DeliveryRow> locked(Ledger ledger, long id) {
        return Optional.ofNullable(ledger.manager().find(DeliveryRow.class, id, LockModeType.PESSIMISTIC_WRITE));
    }
}
