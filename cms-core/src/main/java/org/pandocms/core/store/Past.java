package org.pandocms.core.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;

/** What the steps up to a snapshot have done. */
public final class Past {
    private final Snapshot snapshot;
    private final Lookups lookups;
    private final long step;

    Past(Snapshot snapshot, Lookups lookups) {
        this.snapshot = snapshot;
        this.lookups = lookups;
        this.step = snapshot.step();
    }

    /** The items that differ between an earlier step and this one, in the order of their ids. */
    public List<Change> changesSince(long earlierStep) {
        return changesAsWritten(earlierStep).stream()
                .sorted(Comparator.comparing(Change::id))
                .toList();
    }

    /** The same in the order in which they were written. Working through many is several times as quick in that order. */
    public List<Change> changesAsWritten(long earlierStep) {
        return changesOf(allWrittenSince(earlierStep), earlierStep);
    }

    /** The items that any step since an earlier one wrote, in the order in which they were written. */
    public List<ItemId> allWrittenSince(long earlierStep) {
        return earlierStep == step ? List.of() : List.copyOf(lookups.queries.allChangedBetween(earlierStep, step));
    }

    /** Those of some items that differ between an earlier step and this one. */
    public List<Change> changesOf(List<ItemId> written, long earlierStep) {
        Snapshot earlier = snapshot.at(earlierStep);
        var changes = new ArrayList<Change>();
        for (List<ItemId> ids : Batches.of(written)) {
            // One side after the other, since the cache keeps one state for each item.
            earlier.preload(Tree.Part.ITEMS, ids);
            Iterator<Optional<StoredItem>> before =
                    ids.stream().map(earlier::exactly).toList().iterator();
            snapshot.preload(Tree.Part.ITEMS, ids);
            ids.forEach(id -> changes.add(new Change(
                    id, before.next().orElse(null), snapshot.exactly(id).orElse(null))));
            // Comparing the two sides of an item may take their values.
            List<Change> added = changes.subList(changes.size() - ids.size(), changes.size());
            snapshot.inBulk()
                    .preloadDocuments(
                            added.stream().flatMap(Change::documentsToCompare).toList());
            added.removeIf(change -> Objects.equals(change.before(), change.after()));
        }
        return changes;
    }

    /** The items that any step since an earlier one wrote, or empty if there are more than the limit. */
    public Optional<List<ItemId>> writtenSince(long earlierStep, int limit) {
        return Optional.of(lookups.queries.changedBetween(earlierStep, step, limit + 1))
                .filter(ids -> ids.size() <= limit);
    }

    /** What this step did to one item. */
    public Change changeOf(ItemId id) {
        return new Change(
                id,
                snapshot.at(step - 1).exactly(id).orElse(null),
                snapshot.exactly(id).orElse(null));
    }

    /** The steps since the horizon that changed an item, latest first. */
    public Listing<Long> stepsOf(ItemId id, int offset, int limit) {
        return lookups.queries.stepsOf(id, snapshot.horizon(), step, offset, limit);
    }

    /** The latest of the states that an item has had up to this step, latest first. It takes one query. */
    public List<Revision> revisionsOf(ItemId id, int limit) {
        return lookups.queries.statesOf(id, step, limit).stream()
                .map(state -> new Revision(state.since(), state.removed(), state.item()))
                .toList();
    }

    /** The removed items of the draft that did not just go along with their parent. */
    public List<ItemId> removals() {
        var found = new ArrayList<ItemId>();
        snapshot.forEach(
                Tree.Part.ITEMS,
                everHad(Relation.REMOVAL),
                id -> snapshot.state(id)
                        .filter(ItemState::removed)
                        .filter(state ->
                                !wasRemovedAt(snapshot.shownParent(state.item()).orElse(null), state.since()))
                        .ifPresent(state -> found.add(id)));
        return found;
    }

    /** The items of the draft that have a {@code __Security} of their own. */
    public List<StoredItem> securedItems() {
        var found = new ArrayList<StoredItem>();
        snapshot.forEach(
                Tree.Part.ITEMS_WITH_VALUES,
                everHad(Relation.SECURED),
                id -> snapshot.exactly(id)
                        .filter(item -> item.marks().secured())
                        .ifPresent(found::add));
        return found;
    }

    /** The items that have ever had {@code __Alternative URLs} in the draft. */
    public List<ItemId> everWithAlternatives() {
        return everHad(Relation.ALTERNATIVES);
    }

    /** The items that a release has ever renamed or moved. */
    public List<ItemId> everMoved() {
        return everHad(Relation.MOVED);
    }

    private List<ItemId> everHad(Relation trait) {
        return lookups.queries.related(trait, List.of(ItemId.NONE)).getOrDefault(ItemId.NONE, List.of());
    }

    private boolean wasRemovedAt(@Nullable ItemId id, long since) {
        return id != null
                && snapshot.state(id)
                        .filter(state -> state.removed() && state.since() == since)
                        .isPresent();
    }
}
