package org.pandocms.core.scheduling;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.publishing.DueDate;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.ReleaseObserver;
import org.pandocms.core.publishing.ReleasePlan;
import org.pandocms.core.publishing.Terms;
import org.pandocms.core.store.Batches;
import org.pandocms.core.store.Columns;
import org.pandocms.core.store.Ledger;

/**
 * Books each published item for the next of its own dates. So a date takes effect once it is published, with the content that
 * was published with it, and an author who may not publish can't put anything live by setting one.
 */
public final class DateBookings implements ReleaseObserver {
    private static final int MAX_BY_ID = 1_000;
    private static final PublishItems PLAIN = new PublishItems(List.of(), List.of(), false, false);

    private final Runnable booked;

    /** @param booked hears that something may be due sooner than before */
    public DateBookings(Runnable booked) {
        this.booked = booked;
    }

    @Override
    public void record(Release release, Ledger ledger) {
        ReleasePlan plan = release.plan();
        var concerned = new HashSet<ItemId>();
        release.changes().forEach(change -> concerned.add(change.id()));
        if (plan == null) {
            // What a rollback brings back has no commit, and is judged by the dates that it has on the live site.
            drop(ledger, bookingsOf(ledger, concerned));
            book(
                    ledger,
                    DueDate.onLive(release.live(), release.changes(), release.time()),
                    Terms.LIVE_ITSELF,
                    release.author(),
                    PLAIN);
            return;
        }
        concerned.addAll(plan.items());
        concerned.addAll(plan.unpublished());
        PublishItems request = plan.request();
        Set<Language> languages = request.choices().languages();
        var outdated = new ArrayList<BookingRow>();
        var newer = new HashSet<ItemId>();
        for (BookingRow row : bookingsOf(ledger, concerned)) {
            ItemId item = row.date().item();
            Set<Language> theirs = StoredRequest.read(row.request).choices().languages();
            // What comes off with an ancestor must not come back by itself, and bring that ancestor along.
            boolean takenOff = plan.unpublished().contains(item)
                    || (!plan.covers(item) && release.live().item(item).isEmpty());
            if (takenOff || (row.commitNumber <= plan.commit() && plan.covers(item) && covers(languages, theirs))) {
                outdated.add(row);
            } else if (row.commitNumber > plan.commit() && covers(theirs, languages)) {
                newer.add(item);
            }
        }
        drop(ledger, outdated);
        var choices = new PublishItems.Choices(
                false, languages, false, Set.of(), request.choices().leftOut());
        book(
                ledger,
                plan.dates().stream()
                        .filter(date -> !newer.contains(date.item()))
                        .toList(),
                plan.commit(),
                release.author(),
                new PublishItems(List.of(), List.of(), false, request.related(), choices));
    }

    private static boolean covers(Set<Language> some, Set<Language> others) {
        return some.isEmpty() || (!others.isEmpty() && some.containsAll(others));
    }

    private static List<BookingRow> bookingsOf(Ledger ledger, Set<ItemId> items) {
        String select = "select b from BookingRow b where b.bundleId = 0";
        EntityManager manager = ledger.manager();
        return items.size() > MAX_BY_ID
                ? manager.createQuery(select, BookingRow.class).getResultList().stream()
                        .filter(row -> items.contains(row.date().item()))
                        .toList()
                : Batches.of(items).stream()
                        .flatMap(batch -> manager
                                .createQuery(select + " and b.itemId in :ids", BookingRow.class)
                                .setParameter("ids", Columns.bytes(batch))
                                .getResultList()
                                .stream())
                        .toList();
    }

    static void drop(Ledger ledger, List<BookingRow> rows) {
        for (List<BookingRow> batch : Batches.of(rows)) {
            ledger.manager()
                    .createQuery("delete from BookingRow b where b.id in :ids")
                    .setParameter("ids", batch.stream().map(row -> row.id).toList())
                    .executeUpdate();
        }
    }

    private void book(Ledger ledger, List<DueDate> dates, long commit, String author, PublishItems request) {
        if (!dates.isEmpty()) {
            String how = StoredRequest.write(request);
            ledger.addAll(dates, date -> new BookingRow(ledger.newId(), date, BookingRow.BY_DATE, commit, author, how));
            ledger.afterwards(booked);
        }
    }
}
