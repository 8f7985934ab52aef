package org.pandocms.core.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.Document;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;

/** Reads much of a snapshot in few queries, for work that goes through many items. */
public final class BulkReads {
    /** The children of more parents than this are read past the cache, where they would only oust what readers use. */
    private static final int MAX_CACHED_PARENTS = 5_000;

    private final Snapshot snapshot;
    private final Lookups lookups;
    private final long step;

    BulkReads(Snapshot snapshot, Lookups lookups) {
        this.snapshot = snapshot;
        this.lookups = lookups;
        this.step = snapshot.step();
    }

    /**
     * Loads the children of these items ahead, as items. Siblings lie together in the database, so that takes a fraction of the
     * time of finding each by its id.
     */
    public void preloadBelow(Collection<ItemId> parents) {
        Batches.of(parents)
                .forEach(batch -> lookups.queries
                        .statesBelow(batch, step)
                        .forEach(state -> lookups.states.put(state.item().id(), step, Optional.of(state))));
    }

    /** The children of these items, each with the step that wrote it. They are read past the cache. */
    public List<Revision> revisionsBelow(Collection<ItemId> parents) {
        return Batches.of(parents).stream()
                .flatMap(batch -> lookups.queries.statesBelow(batch, step).stream())
                .map(state -> new Revision(state.since(), false, state.item()))
                .toList();
    }

    /** The children of those of the items that have any, in the order of the items. */
    public Map<ItemId, List<Child>> childrenOf(List<ItemId> parents) {
        var found = new HashMap<ItemId, List<Child>>();
        if (parents.size() <= MAX_CACHED_PARENTS) {
            snapshot.forEach(Tree.Part.CHILDREN, parents, parent -> found.put(parent, snapshot.children(parent)));
        } else {
            // In the order of the index, so that each of its pages is read once.
            Batches.of(parents.stream().sorted().toList())
                    .forEach(batch -> found.putAll(lookups.queries.children(batch, step)));
        }
        var ordered = new LinkedHashMap<ItemId, List<Child>>();
        parents.stream()
                .filter(parent -> !found.getOrDefault(parent, List.of()).isEmpty())
                .forEach(parent -> ordered.put(parent, found.get(parent)));
        return ordered;
    }

    /** The children of these items. In the draft, no query is spent on an item that has never had any. */
    public List<StoredItem> itemsBelow(List<ItemId> parents) {
        var found = new ArrayList<StoredItem>();
        for (List<ItemId> batch : Batches.of(parents)) {
            List<ItemId> some = snapshot.timeline() == Timeline.DRAFT
                    ? batch.stream()
                            .filter(snapshot.heights(batch)::containsKey)
                            .toList()
                    : batch;
            for (ItemState state : some.isEmpty() ? List.<ItemState>of() : lookups.queries.statesBelow(some, step)) {
                lookups.states.put(state.item().id(), step, Optional.of(state));
                found.add(state.item());
            }
        }
        return found;
    }

    /** Loads values that are needed only briefly, in a few queries and past the cache. They may be of any step of either timeline. */
    public void preloadDocuments(List<Document> documents) {
        lookups.queries.preloadPassing(documents);
    }

    /** The same for the values that these items have now, without those of their earlier versions. */
    public void preloadLatest(List<StoredItem> items) {
        preloadDocuments(items.stream()
                .flatMap(item -> item.documents().entrySet().stream()
                        .filter(each -> !each.getKey().isVersion()
                                || each.getKey().version()
                                        == item.latestVersion(
                                                requireNonNull(each.getKey().language())))
                        .map(Map.Entry::getValue))
                .toList());
    }

    /**
     * Tells of the wanted items in a subtree of the draft, in stretches whose latest values are loaded. A stretch may be empty,
     * so that the visitor can stop a long search.
     */
    public void descend(ItemId top, Predicate<StoredItem> wanted, Consumer<List<ItemId>> visitor) {
        new Descent(snapshot, lookups, wanted, visitor).from(top);
    }

    /** Loads what it takes to change the items with these ids or paths, in a few queries. */
    public void preloadReferenced(List<String> references) {
        List<ItemId> ids = new References(snapshot, lookups).idsOf(references);
        snapshot.preload(Tree.Part.ITEMS_WITH_VALUES, ids);
        snapshot.preload(Tree.Part.CLONES, ids);
    }
}
