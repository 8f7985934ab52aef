package org.pandocms.core.store;

import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;

/** Searches the journal's headers, whatever anyone's rights. */
public final class StepLog {

    /** A place in a list that has the latest first: what follows is earlier, or as late and has a lower number. */
    public record Before(long millis, long number) {}

    private final Store store;

    public StepLog(Store store) {
        this.store = store;
    }

    /**
     * The latest first.
     *
     * @param author empty for anyone
     * @param items the step must have written one of these, unless there are none
     */
    public List<Step> find(
            Timeline timeline, String author, List<ItemId> items, Instant since, Before before, int limit) {
        if (!items.isEmpty()) {
            return thatWrote(timeline, items)
                    .filter(row -> author.isEmpty() || row.author.equals(author))
                    .filter(row -> row.epochMillis >= since.toEpochMilli())
                    .filter(row -> row.epochMillis < before.millis()
                            || (row.epochMillis == before.millis() && row.number < before.number()))
                    .sorted(Comparator.<StepRow>comparingLong(row -> row.epochMillis)
                            .thenComparingLong(row -> row.number)
                            .reversed())
                    .limit(limit)
                    .map(StepRow::toStep)
                    .toList();
        }
        String select =
                "select s from StepRow s where s.timeline = :timeline and s.epochMillis between :since and :millis and s.number > :horizon"
                        + " and (s.epochMillis < :millis or s.number < :number)"
                        + (author.isEmpty() ? "" : " and s.author = :author")
                        // H2 takes its order from an index only if all of that one's columns are named.
                        + " order by " + (author.isEmpty() ? "" : "s.author, ")
                        + "s.timeline, s.epochMillis desc, s.number desc";
        return store.readLedger(manager -> {
            TypedQuery<StepRow> query = manager.createQuery(select, StepRow.class)
                    .setParameter("timeline", timeline.column())
                    .setParameter("since", since.toEpochMilli())
                    .setParameter("millis", before.millis())
                    .setParameter("number", before.number())
                    .setParameter("horizon", store.head(timeline).horizon())
                    .setMaxResults(limit);
            if (!author.isEmpty()) {
                query.setParameter("author", author);
            }
            return query.getResultList().stream().map(StepRow::toStep).toList();
        });
    }

    /** By keys alone: given a join or more conditions, H2 may go through all steps for each of the items' rows. */
    private Stream<StepRow> thatWrote(Timeline timeline, List<ItemId> items) {
        long horizon = store.head(timeline).horizon();
        List<Long> numbers = Batches.of(items).stream()
                .flatMap(some -> store
                        .readLedger(manager -> manager.createQuery(
                                        "select r.fromStep from ItemRow r where r.itemId in :items and r.timeline = :timeline",
                                        Long.class)
                                .setParameter("items", Columns.bytes(some))
                                .setParameter("timeline", timeline.column())
                                .getResultList())
                        .stream())
                .filter(number -> number > horizon)
                .distinct()
                .toList();
        return Batches.of(numbers).stream()
                .flatMap(some -> store
                        .readLedger(manager -> manager.createQuery(
                                        "select s from StepRow s where s.number in :numbers", StepRow.class)
                                .setParameter("numbers", some)
                                .getResultList())
                        .stream())
                .filter(row -> row.timeline == timeline.column());
    }

    /** Some of the items that a step wrote, in the order in which it did. */
    public List<ItemId> written(Timeline timeline, long step, int offset, int limit) {
        return store
                .readLedger(manager -> manager.createQuery(
                                "select r.itemId from ItemRow r where r.fromStep = :step and r.timeline = :timeline order by r.fromStep",
                                byte[].class)
                        .setParameter("step", step)
                        .setParameter("timeline", timeline.column())
                        .setFirstResult(offset)
                        .setMaxResults(limit)
                        .getResultList())
                .stream()
                .map(Columns::id)
                .toList();
    }

    /** The number of steps in a span of time, whose end is not part of it. */
    public long count(Timeline timeline, Instant from, Instant to) {
        return store.readLedger(manager -> manager.createQuery(
                        "select count(s.number) from StepRow s where s.timeline = :timeline and s.epochMillis >= :since and s.epochMillis < :until",
                        Long.class)
                .setParameter("timeline", timeline.column())
                .setParameter("since", from.toEpochMilli())
                .setParameter("until", to.toEpochMilli())
                .getSingleResult());
    }
}
