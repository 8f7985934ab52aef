package org.pandocms.core.publishing;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.store.Batches;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.urls.AddressKeys;

/**
 * How the items of one publish differ from the live site. Finding that out takes the database, and is remembered. So if other
 * releases come before the publish has its turn, only their items are looked at again while it holds the turn.
 */
final class Comparisons {
    /** After larger releases, all is forgotten. */
    private static final int MAX_FOLLOWED = 10_000;

    /** As many items as the caches surely hold with their values. */
    static final int STRETCH = 1_000;

    /** One item on the live site, and how it differs from the last that was offered in its place. */
    private static final class Known {
        final @Nullable StoredItem live;
        final long revision;

        @Nullable
        StoredItem offer;

        @Nullable
        Change change;

        Set<ItemId> keys = Set.of();

        Known(@Nullable StoredItem live, long revision) {
            this.live = live;
            this.revision = revision;
        }

        /** Equality would load the values that this is there to spare. */
        @SuppressWarnings("ReferenceEquality")
        boolean wasOffered(StoredItem item) {
            return offer == item;
        }
    }

    private final Map<ItemId, Known> known = new HashMap<>();
    private Snapshot live;

    Comparisons(Snapshot live) {
        this.live = live;
    }

    /** Goes on to the same release or a later one. */
    void follow(Snapshot later) {
        if (later.equals(live)) {
            return;
        }
        known.entrySet()
                .removeIf(entry -> entry.getValue().live != null && exactly(entry.getKey(), entry.getValue()) == null);
        later.past()
                .writtenSince(live.step(), MAX_FOLLOWED)
                .ifPresentOrElse(
                        written -> later.forEach(Tree.Part.ITEMS, written, id -> {
                            known.remove(id);
                            later.item(id)
                                    .ifPresent(item ->
                                            item.provenance().mergedIds().forEach(known::remove));
                        }),
                        known::clear);
        live = later;
    }

    /** Loads ahead what is not known of these items, in the order of the database's index. */
    void load(Collection<ItemId> ids) {
        live.forEach(
                Tree.Part.ITEMS,
                ids.stream().filter(id -> !known.containsKey(id)).sorted().toList(),
                this::known);
    }

    /** Loads the live children of these items, which is much quicker than finding each by its id. */
    void loadBelow(List<ItemId> parents) {
        live.inBulk()
                .revisionsBelow(parents)
                .forEach(child -> known.put(child.item().id(), new Known(child.item(), child.step())));
    }

    /** As {@link Tree#item}. */
    Optional<StoredItem> item(ItemId id) {
        return Optional.ofNullable(known(id).live);
    }

    /** The release that last wrote the item, or 0. */
    long revision(ItemId id) {
        return known(id).revision;
    }

    /** What it would change to put these items live. */
    List<Change> changesFor(Collection<StoredItem> offers) {
        load(offers.stream().map(StoredItem::id).toList());
        for (List<StoredItem> some : Batches.of(
                offers.stream()
                        .filter(offer -> !known(offer.id()).wasOffered(offer))
                        .toList(),
                STRETCH)) {
            live.inBulk()
                    .preloadDocuments(some.stream()
                            .flatMap(offer -> Stream.concat(
                                    offer.documents().values().stream(),
                                    changeTo(offer).documentsToCompare()))
                            .toList());
            some.forEach(this::compare);
        }
        return offers.stream()
                .flatMap(offer -> Stream.ofNullable(known(offer.id()).change))
                .toList();
    }

    /** The address keys that an item gains by the change that was last given for it. */
    Set<ItemId> keysOf(Change change) {
        return change.after() == null ? Set.of() : known(change.id()).keys;
    }

    private void compare(StoredItem offer) {
        Known item = known(offer.id());
        Change change = changeTo(offer);
        item.offer = offer;
        item.change = offer.equals(change.before()) ? null : change;
        item.keys = item.change == null ? Set.of() : AddressKeys.gainedIn(change);
    }

    private Change changeTo(StoredItem offer) {
        return new Change(offer.id(), exactly(offer.id(), known(offer.id())), offer);
    }

    /** An id that was merged finds another item, which it doesn't replace. */
    private static @Nullable StoredItem exactly(ItemId id, Known item) {
        return item.live != null && item.live.id().equals(id) ? item.live : null;
    }

    private Known known(ItemId id) {
        return known.computeIfAbsent(id, key -> new Known(live.item(key).orElse(null), live.revision(key)));
    }
}
