package org.pandocms.core.indexing;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.store.Batches;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Timeline;

/**
 * The items of an index that today's draft has moved or deleted. Rights go by the draft, so where the index has such an item says
 * nothing about who may read it.
 */
public record Strays(long draftStep, long indexedStep, Set<ItemId> ids) {

    static Strays between(Snapshot draft, Snapshot indexed) {
        return among(
                indexed.timeline() == Timeline.DRAFT
                        ? draft.past().allWrittenSince(indexed.step())
                        : draft.differingFrom(indexed),
                draft,
                indexed);
    }

    /** The same at later steps. */
    Strays at(Snapshot draft, Snapshot indexed) {
        if (draft.step() == draftStep && indexed.step() == indexedStep) {
            return this;
        } else if (indexed.timeline() == Timeline.DRAFT) {
            return between(draft, indexed);
        }
        var written = new LinkedHashSet<>(draft.past().allWrittenSince(draftStep));
        written.addAll(indexed.past().allWrittenSince(indexedStep));
        var all = new HashSet<>(ids);
        all.removeAll(written);
        all.addAll(among(written, draft, indexed).ids);
        return new Strays(draft.step(), indexed.step(), Set.copyOf(all));
    }

    private static Strays among(Collection<ItemId> candidates, Snapshot draft, Snapshot indexed) {
        var found = new HashSet<ItemId>();
        for (List<ItemId> some : Batches.of(candidates, 2_000)) {
            // One side after the other, since the store's cache keeps one state for each item.
            var parents = new LinkedHashMap<ItemId, ItemId>();
            indexed.forEach(
                    Tree.Part.ITEMS, some, id -> parentIn(indexed, id).ifPresent(parent -> parents.put(id, parent)));
            draft.forEach(Tree.Part.ITEMS, parents.keySet(), id -> {
                if (!parentIn(draft, id).equals(Optional.of(requireNonNull(parents.get(id))))) {
                    found.add(id);
                }
            });
        }
        return new Strays(draft.step(), indexed.step(), Set.copyOf(found));
    }

    private static Optional<ItemId> parentIn(Snapshot tree, ItemId id) {
        return tree.item(id).filter(item -> item.id().equals(id)).map(StoredItem::parent);
    }

    String written() {
        return draftStep + " " + indexedStep + " " + ItemId.join(ids);
    }

    static Strays parse(String written) {
        String[] parts = written.split(" ", 3);
        return new Strays(Long.parseLong(parts[0]), Long.parseLong(parts[1]), Set.copyOf(ItemId.parseList(parts[2])));
    }
}
