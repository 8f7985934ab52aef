package org.pandocms.core.store;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.pandocms.core.item.DocumentMap;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;

/**
 * Prunes a timeline up to a horizon. Of the time before, only the outline is left: where each item stood, and when it came and went. So every step is still a valid tree,
 * and former addresses still lead on. Each stretch of rows with one outline becomes one row, which takes the values that came after it.
 */
public final class Thinning {
    private static final int ITEMS_AT_ONCE = 100;
    private static final int HEADERS_AT_ONCE = 5_000;

    /**
     * The earlier states that must stay as they were.
     *
     * @param steps at which all items must
     * @param ofItem the step at which an item itself must, while it has this state; or 0
     */
    public record Pins(NavigableSet<Long> steps, ToLongFunction<StoredItem> ofItem) {
        public static final Pins NONE = new Pins(new TreeSet<>(), item -> 0);
    }

    /** One row in place of itself and the earlier ones that go. */
    private record Merge(ItemRow kept, long from, String documents, List<Long> gone) {}

    private final Store store;
    private final Timeline timeline;

    public Thinning(Store store, Timeline timeline) {
        this.store = store;
        this.timeline = timeline;
    }

    /** The last step that was made before a time, or 0. */
    public long lastStepBefore(Instant time) {
        return requireNonNullElse(
                store.readLedger(manager -> manager.createQuery(
                                "select max(s.number) from StepRow s where s.timeline = :timeline and s.epochMillis < :time",
                                Long.class)
                        .setParameter("timeline", timeline.column())
                        .setParameter("time", time.toEpochMilli())
                        .getSingleResult()),
                0L);
    }

    /** The items of the draft that were clones and are none now. */
    public List<ItemId> uncloned() {
        return store
                .readLedger(manager -> manager.createQuery(
                                "select distinct r.itemId from RelationRow m, ItemRow r where r.timeline = :timeline and r.toStep = :open and r.sourceId = :none"
                                        + " and r.itemId = m.itemId and m.relation = :relation",
                                byte[].class)
                        .setParameter("timeline", timeline.column())
                        .setParameter("open", ItemRow.OPEN)
                        .setParameter("none", Columns.bytes(ItemId.NONE))
                        .setParameter("relation", Relation.SOURCE.column)
                        .getResultList())
                .stream()
                .map(Columns::id)
                .toList();
    }

    /** Gives the number of states that it has removed. It may be stopped at any point, and run again. */
    public int upTo(long wanted, Pins pins, Runnable betweenSteps) {
        long horizon = Math.max(wanted, store.head(timeline).horizon());
        if (horizon == 0) {
            return 0;
        }
        store.rewrite(ledger -> {
            timeline.horizon.raiseTo(ledger.manager(), horizon);
            timeline.floor.raiseTo(ledger.manager(), horizon);
            return true;
        });
        int removed = 0;
        try {
            for (List<Object[]> page = oldRows(0, horizon);
                    !page.isEmpty();
                    page = oldRows((Long) page.get(page.size() - 1)[0], horizon)) {
                betweenSteps.run();
                List<Merge> merges =
                        rowsOf(
                                        page.stream()
                                                .map(row -> Columns.id((byte[]) row[1]))
                                                .distinct()
                                                .toList(),
                                        horizon)
                                .stream()
                                .flatMap(rows -> plan(rows, horizon, pins).stream())
                                .toList();
                if (!merges.isEmpty()) {
                    removed += store.database.writeAhead(manager -> merges.stream()
                            .mapToInt(merge -> apply(manager, merge))
                            .sum());
                }
            }
            removeHeaders(horizon, betweenSteps);
        } finally {
            // No cache may go on pointing to documents that a sweep is now free to remove.
            store.rewrite(ledger -> true);
        }
        return removed;
    }

    private List<Object[]> oldRows(long afterId, long horizon) {
        return store.readLedger(manager -> manager.createQuery(
                        "select r.id, r.itemId from ItemRow r where r.id > :after and r.timeline = :timeline and r.toStep <= :horizon order by r.id",
                        Object[].class)
                .setParameter("after", afterId)
                .setParameter("timeline", timeline.column())
                .setParameter("horizon", horizon)
                .setMaxResults(ITEMS_AT_ONCE)
                .getResultList());
    }

    /** For each item, the latest first, starting with the row that holds at the horizon. */
    private Collection<List<ItemRow>> rowsOf(List<ItemId> items, long horizon) {
        return store
                .readLedger(manager -> manager.createQuery(
                                "select r from ItemRow r where r.itemId in :ids and r.timeline = :timeline",
                                ItemRow.class)
                        .setParameter("ids", Columns.bytes(items))
                        .setParameter("timeline", timeline.column())
                        .getResultList())
                .stream()
                .filter(row -> row.fromStep <= horizon)
                .sorted(Comparator.comparingLong((ItemRow row) -> row.fromStep).reversed())
                .collect(Collectors.groupingBy(row -> Columns.id(row.itemId)))
                .values();
    }

    private List<Merge> plan(List<ItemRow> rows, long horizon, Pins pins) {
        Predicate<ItemRow> needed = row -> row.toStep > horizon || holdsAtAny(row, pins.steps());
        // Most items were thinned before, and are spared the loading of their values.
        if (merges(rows, needed).isEmpty()) {
            return List.of();
        }
        var own = new TreeSet<Long>();
        rows.stream()
                .filter(needed)
                .forEach(row -> own.add(
                        pins.ofItem().applyAsLong(row.toState(store.documents).item())));
        return merges(rows, needed.or(row -> holdsAtAny(row, own)));
    }

    private static boolean holdsAtAny(ItemRow row, NavigableSet<Long> steps) {
        Long first = steps.ceiling(row.fromStep);
        return first != null && first < row.toStep;
    }

    private List<Merge> merges(List<ItemRow> rows, Predicate<ItemRow> needed) {
        var merges = new ArrayList<Merge>();
        String later = rows.get(0).documents;
        for (int at = 1; at < rows.size(); at++) {
            ItemRow kept = rows.get(at);
            if (needed.test(kept)) {
                later = kept.documents;
                continue;
            }
            later = valuesLeft(kept.documents, later);
            var gone = new ArrayList<Long>();
            while (at + 1 < rows.size()
                    && !needed.test(rows.get(at + 1))
                    && rows.get(at + 1).outline().equals(kept.outline())
                    && !endsVersion(rows.get(at + 1).documents, later)) {
                gone.add(rows.get(++at).id);
            }
            if (!gone.isEmpty() || !later.equals(kept.documents)) {
                merges.add(new Merge(kept, rows.get(at).fromStep, later, gone));
            }
        }
        return merges;
    }

    /** An earlier version of a page is shown with the layout that it had when the next was added, so that row keeps its values. */
    private String valuesLeft(String own, String later) {
        if (!endsVersion(own, later)) {
            return later;
        }
        var left = new TreeMap<>(Columns.documents(own, store.documents));
        DocumentMap after = Columns.documents(later, store.documents);
        left.keySet().removeIf(slot -> slot.isVersion() && !after.containsKey(slot));
        return Columns.pointers(new DocumentMap(left));
    }

    private boolean endsVersion(String own, String later) {
        DocumentMap before = Columns.documents(own, store.documents);
        return timeline == Timeline.DRAFT
                && Columns.documents(later, store.documents).keySet().stream()
                        .anyMatch(slot -> slot.isVersion() && !before.containsKey(slot));
    }

    private static int apply(EntityManager manager, Merge merge) {
        manager.createQuery("update ItemRow r set r.fromStep = :first, r.documents = :documents where r.id = :id")
                .setParameter("first", merge.from())
                .setParameter("documents", merge.documents())
                .setParameter("id", merge.kept().id)
                .executeUpdate();
        Batches.of(merge.gone())
                .forEach(ids -> manager.createQuery("delete from ItemRow r where r.id in :ids")
                        .setParameter("ids", ids)
                        .executeUpdate());
        return merge.gone().size();
    }

    /** One that began a row stays, since it says when an item was last changed or deleted, and by whom. */
    private void removeHeaders(long horizon, Runnable betweenSteps) {
        for (long first = 0; first < horizon; first += HEADERS_AT_ONCE) {
            betweenSteps.run();
            long from = first;
            store.database.writeAhead(manager -> manager.createNativeQuery("""
                    DELETE FROM step WHERE step_number >= ?1 AND step_number < ?2 AND timeline = ?3
                    AND NOT EXISTS (SELECT 1 FROM item r WHERE r.from_step = step.step_number AND r.timeline = ?3)""")
                    .setParameter(1, from)
                    .setParameter(2, Math.min(horizon, from + HEADERS_AT_ONCE))
                    .setParameter(3, timeline.column())
                    .executeUpdate());
        }
    }
}
