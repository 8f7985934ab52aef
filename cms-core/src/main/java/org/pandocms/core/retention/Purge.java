package org.pandocms.core.retention;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.recycling.RecyclingRefusal;
import org.pandocms.core.rights.Access;
import org.pandocms.core.store.Batches;
import org.pandocms.core.store.Columns;
import org.pandocms.core.store.Erasure;
import org.pandocms.core.store.Ledger;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Sweep;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.trail.SecurityEvent;
import org.pandocms.core.trail.SecurityEvents;

/** Removes deleted items for good: from the recycle bin, the history and every release, with what was noted about them. */
public final class Purge {
    private static final int TOPS_AT_ONCE = 50;

    /** The entities that name an item by its bytes, each with that attribute. */
    private static final Map<String, String> NOTES = Map.of(
            "EntryRow",
            "itemId",
            "AttentionRow",
            "itemId",
            "ReviewLinkRow",
            "itemId",
            "BookingRow",
            "itemId",
            "FileUseRow",
            "itemId",
            "DeliveryRow",
            "about");

    /** How many items are gone. */
    public record Purged(int items) {}

    private final Store store;
    private final SecurityEvents events;

    public Purge(Store store, Clock clock) {
        this.store = store;
        this.events = new SecurityEvents(store, clock);
    }

    /** Takes the item with all that was deleted below it. Its values are gone from the database when this returns, unless a copy shares them. */
    public Purged item(User user, ItemId id) {
        Access.requireAdministrator(user, "purge an item");
        var documents = new HashSet<Long>();
        int count = store.rewrite(ledger -> {
            Snapshot draft = store.head(Timeline.DRAFT);
            StoredItem top = draft.lastKnown(id).orElseThrow(() -> new ItemRefusal.NotFound(id.toString()).exception());
            var erasure = new Erasure(ledger);
            Set<ItemId> items = erasure.removedSubtree(top.id());
            if (items.isEmpty()) {
                throw new RecyclingRefusal.NotDeleted(draft.path(top)).exception();
            }
            obstacle(erasure, items).ifPresent(refusal -> {
                throw refusal.exception();
            });
            documents.addAll(erase(ledger, items));
            return items.size();
        });
        // By its id, since the name may be what had to go.
        events.add(
                SecurityEvent.Kind.ACCOUNT,
                user.name(),
                "purged the item " + id + (count > 1 ? " and " + (count - 1) + " below it" : ""));
        new Sweep(store, () -> {}).only(documents);
        return new Purged(count);
    }

    /** Passes over what can't go yet, and leaves the documents to a sweep. Gives the number of items. */
    int deletedBefore(Instant time, Runnable betweenSteps) {
        Snapshot draft = store.head(Timeline.DRAFT);
        List<ItemId> tops = draft.past().removals().stream()
                .flatMap(id -> draft.lastKnown(id).stream())
                .filter(top -> draft.at(draft.revision(top.id()))
                                .header()
                                .orElseThrow()
                                .time()
                                .isBefore(time)
                        && !isStillOfUse(draft, top))
                .sorted(Comparator.comparing(top -> top.source() == null))
                .map(StoredItem::id)
                .toList();
        int count = 0;
        for (List<ItemId> some : Batches.of(tops, TOPS_AT_ONCE)) {
            betweenSteps.run();
            count += store.rewrite(ledger -> some.stream()
                    // Not one that was restored and deleted again since.
                    .filter(top -> store.head(Timeline.DRAFT).revision(top) == draft.revision(top))
                    .mapToInt(top -> {
                        var erasure = new Erasure(ledger);
                        Set<ItemId> items = erasure.removedSubtree(top);
                        if (obstacle(erasure, items).isPresent()) {
                            return 0;
                        }
                        erase(ledger, items);
                        return items.size();
                    })
                    .sum());
        }
        return count;
    }

    /** A deleted field or template still lends its rights to the values that it left, and a deleted part of a clone says that it is not wanted back. */
    private static boolean isStillOfUse(Snapshot draft, StoredItem top) {
        boolean defines = Set.of(SystemIds.TEMPLATE, SystemIds.SECTION_TEMPLATE, SystemIds.FIELD_TEMPLATE)
                        .contains(top.template())
                || draft.lastPath(top).names().stream()
                        .findFirst()
                        .filter("templates"::equalsIgnoreCase)
                        .isPresent();
        return defines
                || (Optional.ofNullable(top.source()).flatMap(draft::item).isPresent()
                        && draft.shownParent(top)
                                .flatMap(draft::item)
                                .map(StoredItem::source)
                                .isPresent());
    }

    private Optional<PurgeRefusal> obstacle(Erasure erasure, Set<ItemId> items) {
        Snapshot draft = store.head(Timeline.DRAFT);
        Function<ItemId, ItemPath> pathOf =
                id -> draft.lastPath(draft.lastKnown(id).orElseThrow());
        return erasure.anyLive(items)
                .map(pathOf)
                .<PurgeRefusal>map(PurgeRefusal.StillLive::new)
                .or(() -> erasure.anyClone(items).map(pathOf).map(PurgeRefusal.HasClone::new));
    }

    private static Set<Long> erase(Ledger ledger, Set<ItemId> items) {
        for (List<ItemId> some : Batches.of(items)) {
            NOTES.forEach((entity, attribute) -> ledger.manager()
                    .createQuery("delete from " + entity + " r where r." + attribute + " in :ids")
                    .setParameter("ids", Columns.bytes(some))
                    .executeUpdate());
            ledger.manager()
                    .createQuery("delete from LockRow r where r.itemId in :ids")
                    .setParameter("ids", some.stream().map(ItemId::toString).toList())
                    .executeUpdate();
        }
        return new Erasure(ledger).erase(items);
    }
}
