package org.pandocms.core.recycling;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.pandocms.core.identity.User;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Step;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/** Lists what was deleted, as far as its last rights let a user see it. */
public final class RecycleBin {
    /**
     * The top of a deleted subtree.
     *
     * @param deletion the change set that deleted it
     */
    public record Entry(ItemId id, ItemPath path, ItemId template, Step deletion) {}

    private final Store store;
    private final Readers readers;

    public RecycleBin(Store store, Readers readers) {
        this.store = store;
        this.readers = readers;
    }

    /** The latest first. */
    public Listing<Entry> list(User user, int offset, int limit) {
        Access.requireAuthor(user);
        Snapshot draft = store.head(Timeline.DRAFT);
        Access access = readers.access(user);
        List<StoredItem> deleted = draft.past().removals().stream()
                .filter(id -> access.allows(Right.READ, id))
                .flatMap(id -> draft.lastKnown(id).stream())
                .filter(item -> !item.isBucketFolder() && !comesBackByItself(draft, item))
                .sorted(Comparator.comparingLong((StoredItem item) -> -draft.revision(item.id()))
                        .thenComparing(StoredItem::name)
                        .thenComparing(StoredItem::id))
                .toList();
        return Listing.page(deleted, offset, limit)
                .map(item -> new Entry(
                        item.id(),
                        draft.lastPath(item),
                        item.template(),
                        draft.at(draft.revision(item.id())).header().orElseThrow()));
    }

    /** A part of a mirror does, when its source is back. */
    static boolean comesBackByItself(Tree draft, StoredItem item) {
        return ClonePolicy.isMirror(item)
                && draft.lastKnown(requireNonNull(item.parent()))
                        .filter(ClonePolicy::isMirror)
                        .isPresent();
    }
}
