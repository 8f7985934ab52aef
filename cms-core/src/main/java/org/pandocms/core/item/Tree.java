package org.pandocms.core.item;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The stored items at one moment, with no rights applied. Only the core reads a tree; all else uses a content reader.
 */
public interface Tree {
    /** The deepest level at which an item can be created. */
    int MAX_DEPTH = 100;

    /** The item with this id, or the one that an item with this id was merged into. */
    Optional<StoredItem> item(ItemId id);

    /** Like {@link #item}, but a removed item is given as it last was. */
    Optional<StoredItem> lastKnown(ItemId id);

    /** The children, in no particular order. */
    List<Child> children(ItemId parent);

    /** The children whose name has the same {@linkplain Names#dashedKey dashed key}. Costs one indexed lookup. */
    List<StoredItem> childrenLike(ItemId parent, String name);

    /** Changes whenever the item does. */
    long revision(ItemId id);

    default StoredItem require(ItemId id) {
        return item(id).orElseThrow(() -> new ItemRefusal.NotFound(id.toString()).exception());
    }

    /** The children with this name, ignoring case, in the order of their ids. Only imports bring more than one. */
    default List<StoredItem> childrenNamed(ItemId parent, String name) {
        String key = Names.key(name);
        return childrenLike(parent, name).stream()
                .filter(child -> Names.key(child.name()).equals(key))
                .sorted(Comparator.comparing(StoredItem::id))
                .toList();
    }

    default Optional<StoredItem> find(ItemId from, List<String> names) {
        Optional<StoredItem> found = item(from);
        for (String name : names) {
            found = found.flatMap(
                    parent -> childrenNamed(parent.id(), name).stream().findFirst());
        }
        return found;
    }

    default Optional<StoredItem> find(ItemPath path) {
        return find(SystemIds.ROOT, path.names());
    }

    /** Finds an item by its id or its path. */
    default Optional<StoredItem> find(String reference) {
        String text = reference.strip();
        return text.startsWith("/")
                ? find(ItemPath.parse(text))
                : ItemId.parse(text).flatMap(this::item);
    }

    /**
     * The item and its ancestors, nearest first. It ends at the root, unless unchecked changes have left a parent
     * missing or made a cycle.
     */
    default List<StoredItem> ancestry(StoredItem item) {
        var line = new LinkedHashMap<ItemId, StoredItem>();
        StoredItem next = item;
        while (next != null && line.putIfAbsent(next.id(), next) == null) {
            ItemId parent = next.parent();
            next = parent == null ? null : item(parent).orElse(null);
        }
        return List.copyOf(line.values());
    }

    default ItemPath path(StoredItem item) {
        var names = new ArrayDeque<String>();
        ancestry(item).stream().filter(step -> step.parent() != null).forEach(step -> names.addFirst(step.name()));
        return new ItemPath(List.copyOf(names));
    }

    /** The id of an item and those of its descendants, parents first. */
    default Set<ItemId> subtree(ItemId top) {
        var found = new LinkedHashSet<>(List.of(top));
        var waiting = new ArrayDeque<>(found);
        while (!waiting.isEmpty()) {
            children(waiting.remove()).stream()
                    .map(Child::id)
                    .filter(found::add)
                    .forEach(waiting::add);
        }
        return found;
    }
}
