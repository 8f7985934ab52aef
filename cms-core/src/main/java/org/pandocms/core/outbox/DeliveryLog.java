package org.pandocms.core.outbox;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Listing;
import org.pandocms.core.store.Columns;
import org.pandocms.core.store.Store;

/** Reads the deliveries, and keeps them from growing without end. */
final class DeliveryLog {
    /** Of the delivered, of the failed, and of those that wait in each lane. */
    static final int MAX_KEPT = 10_000;

    static final Duration KEPT_FOR = Duration.ofDays(30);

    private static final int MAX_PAGE = 1_000;
    private static final int TROUBLE_SHOWN = 5;
    private static final List<Delivery.State> TROUBLE = List.of(Delivery.State.RETRYING, Delivery.State.FAILED);
    private static final String LATEST_FIRST = " order by d.createdMillis desc, d.id desc";

    private final Store store;
    private final Clock clock;

    DeliveryLog(Store store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    Listing<Delivery> page(boolean troubleOnly, int offset, int limit) {
        List<Delivery.State> states = troubleOnly ? TROUBLE : List.of(Delivery.State.values());
        return store.readLedger(manager -> {
            long total = manager.createQuery("select count(d) from DeliveryRow d where d.state in :states", Long.class)
                    .setParameter("states", states)
                    .getSingleResult();
            // To EclipseLink, a maximum of 0 means none.
            List<DeliveryRow> rows = limit <= 0 || offset >= total
                    ? List.of()
                    : manager.createQuery(
                                    "select d from DeliveryRow d where d.state in :states" + LATEST_FIRST,
                                    DeliveryRow.class)
                            .setParameter("states", states)
                            .setFirstResult(Math.max(0, offset))
                            .setMaxResults(Math.min(limit, MAX_PAGE))
                            .getResultList();
            return new Listing<>(
                    (int) total, rows.stream().map(DeliveryRow::toDelivery).toList());
        });
    }

    /** Those that would read alike, such as the copies of one mail, are given once. */
    List<Delivery> troubleAbout(ItemId item) {
        var seen = new HashSet<List<Object>>();
        return store
                .readLedger(manager -> manager.createQuery(
                                "select d from DeliveryRow d where d.about = :item and d.state in :states"
                                        + LATEST_FIRST,
                                DeliveryRow.class)
                        .setParameter("item", Columns.bytes(item))
                        .setParameter("states", TROUBLE)
                        .setMaxResults(MailSender.MAX_RECIPIENTS + TROUBLE_SHOWN)
                        .getResultList())
                .stream()
                .filter(row -> seen.add(List.of(row.lane, row.event, row.name, row.state, row.result)))
                .limit(TROUBLE_SHOWN)
                .map(row -> row.toDelivery().withoutAddresses())
                .toList();
    }

    /** The failed are counted apart, so that a busy webhook's successes don't push them out. */
    void prune(Collection<String> lanes) {
        store.writeLedger(ledger -> {
            EntityManager manager = ledger.manager();
            for (String lane : lanes) {
                onSurplus(
                        manager,
                        "d.dueMillis > 0 and d.claimed = false and d.lane = :key",
                        lane,
                        condition -> manager.createQuery(
                                        "update DeliveryRow d set d.state = :failed, d.dueMillis = 0, d.result = :why where "
                                                + condition)
                                .setParameter("failed", Delivery.State.FAILED)
                                .setParameter(
                                        "why", "More than " + MAX_KEPT + " deliveries were waiting for this target."));
            }
            for (Delivery.State state : List.of(Delivery.State.DELIVERED, Delivery.State.FAILED)) {
                onSurplus(
                        manager,
                        "d.state = :key",
                        state,
                        condition -> manager.createQuery("delete from DeliveryRow d where " + condition));
            }
            return manager.createQuery(
                            "delete from DeliveryRow d where d.dueMillis = 0 and d.createdMillis < :old and d.triedMillis < :old")
                    .setParameter("old", clock.millis() - KEPT_FOR.toMillis())
                    .executeUpdate();
        });
    }

    /** Runs a statement on all but the latest of the rows that meet a condition. */
    private static void onSurplus(
            EntityManager manager, String condition, Object key, Function<String, Query> statement) {
        manager.createQuery(
                        "select d.createdMillis, d.id from DeliveryRow d where " + condition + LATEST_FIRST,
                        Object[].class)
                .setParameter("key", key)
                .setFirstResult(MAX_KEPT)
                .setMaxResults(1)
                .getResultList()
                .forEach(first -> statement
                        .apply(condition
                                + " and (d.createdMillis < :time or (d.createdMillis = :time and d.id <= :id))")
                        .setParameter("key", key)
                        .setParameter("time", first[0])
                        .setParameter("id", first[1])
                        .executeUpdate());
    }
}
