package org.pandocms.core.history;

import java.util.List;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.reading.ReadingRefusal;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Step;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/** Shows change sets, as far as today's rights let a user see their items. */
public final class History {
    /** What the journal calls the return of a page to what is live. */
    public static final String DISCARD = "page:discard";

    /** One change set in the history of an item. */
    public record Entry(Step changeSet, ItemDifference difference) {}

    /** One page of the items that a change set changed. */
    public record Details(Step changeSet, Listing<ItemDifference> items) {}

    private final Store store;
    private final Readers readers;

    public History(Store store, Readers readers) {
        this.store = store;
        this.readers = readers;
    }

    /** The latest first. A deleted item has its history too. */
    public Listing<Entry> of(User user, ItemId item, int offset, int limit) {
        Access.requireAuthor(user);
        Snapshot draft = store.head(Timeline.DRAFT);
        ItemId id = draft.lastKnown(item)
                .map(StoredItem::id)
                .filter(found -> readers.access(user).allows(Right.READ, found))
                .orElseThrow(() -> new ItemRefusal.NotFound(item.toString()).exception());
        return draft.past().stepsOf(id, offset, limit).map(step -> {
            Snapshot then = draft.at(step);
            return new Entry(
                    then.header().orElseThrow(),
                    new ItemDifference(
                            then.past().changeOf(id), then.at(step - 1), then, readers.access(user)::mayReadValue));
        });
    }

    /** One of which the user can see nothing is not there. */
    public Details changeSet(User user, long number, int offset, int limit) {
        Access.requireAuthor(user);
        Snapshot then = existing(store.head(Timeline.DRAFT), number);
        Access access = readers.access(user);
        Listing<ItemDifference> items =
                page(then.past().changesSince(number - 1), access, then.at(number - 1), then, offset, limit);
        if (items.total() == 0) {
            throw new HistoryRefusal.NoSuchChangeSet(number).exception();
        }
        return new Details(then.header().orElseThrow(), items);
    }

    /** What a change set that was only rehearsed would do. */
    public static Listing<ItemDifference> of(ChangeSet rehearsed, int offset, int limit) {
        return page(
                rehearsed.tree().changes(),
                ContentReader.within(rehearsed).access(),
                rehearsed.before(),
                rehearsed.tree(),
                offset,
                limit);
    }

    private static Listing<ItemDifference> page(
            List<Change> changes, Access access, Tree before, Tree after, int offset, int limit) {
        return Listing.page(
                        changes.stream()
                                .filter(change -> access.allows(Right.READ, change.id()))
                                .toList(),
                        offset,
                        limit)
                .map(change -> new ItemDifference(change, before, after, access::mayReadValue));
    }

    static Snapshot existing(Snapshot draft, long number) {
        if (number < 1 || number > draft.step()) {
            throw new HistoryRefusal.NoSuchChangeSet(number).exception();
        }
        return ReadingRefusal.Pruned.unless(draft, number);
    }
}
