package org.pandocms.core.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;

/**
 * Bounds how many levels lie below each item of the draft, so that a move need not walk them. An item that gets a parent
 * raises the bounds above it. Nothing lowers one, since that would take a look at all siblings.
 */
final class Heights {
    /** Too many for any item. Bounds stop here, which also ends a cycle. */
    private static final int TOO_MANY = Tree.MAX_DEPTH + 1;

    private final Overlay tree;
    private final Map<ItemId, Integer> known = new HashMap<>();
    private final Map<ItemId, Integer> raised = new HashMap<>();
    private Set<ItemId> placed = new LinkedHashSet<>();

    Heights(Overlay tree) {
        this.tree = tree;
    }

    void notePlaced(ItemId id) {
        placed.add(id);
    }

    int of(ItemId id) {
        settle();
        return bound(id);
    }

    /** The bounds that are higher than the stored ones. */
    Map<ItemId, Integer> raised() {
        settle();
        return raised;
    }

    private void settle() {
        List<StoredItem> items =
                placed.stream().flatMap(id -> tree.item(id).stream()).toList();
        placed = new LinkedHashSet<>();
        load(items.stream()
                .flatMap(item -> Stream.of(item.id(), item.parent()))
                .filter(Objects::nonNull)
                .toList());
        items.forEach(this::raiseAbove);
    }

    private void raiseAbove(StoredItem item) {
        int height = bound(item.id());
        for (ItemId above = item.parent();
                above != null;
                above = tree.item(above).map(StoredItem::parent).orElse(null)) {
            height = Math.min(height + 1, TOO_MANY);
            if (bound(above) >= height) {
                return;
            }
            known.put(above, height);
            raised.put(above, height);
        }
    }

    private int bound(ItemId id) {
        if (!known.containsKey(id) && !tree.isFresh(id)) {
            load(List.of(id));
        }
        return known.getOrDefault(id, 0);
    }

    private void load(Collection<ItemId> ids) {
        for (List<ItemId> batch : Batches.of(ids.stream()
                .filter(id -> !known.containsKey(id) && !tree.isFresh(id))
                .distinct()
                .toList())) {
            Map<ItemId, Integer> stored = tree.base().heights(batch);
            batch.forEach(id -> known.put(id, stored.getOrDefault(id, 0)));
        }
    }
}
