package org.pandocms.core.item;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The stored items at one moment, with no rights applied. Only the core reads a tree; all else uses a content reader.
 */
public interface Tree {
    /** The deepest level at which an item can stand. */
    int MAX_DEPTH = 100;

    /** The item with this id, or the one that an item with this id was merged into. */
    Optional<StoredItem> item(ItemId id);

    /** Like {@link #item}, but a removed item is given as it last was. */
    Optional<StoredItem> lastKnown(ItemId id);

    /** Whether the item has at some time been removed other than by an undo. It may search the item's history. */
    boolean wasEverDeleted(ItemId id);

    /** The children, in no particular order. */
    List<Child> children(ItemId parent);

    /** The children whose name has the same {@linkplain Names#dashedKey dashed key}. Costs one indexed lookup. */
    List<StoredItem> childrenLike(ItemId parent, String name);

    /** Changes whenever the item does. */
    long revision(ItemId id);

    /** The items that name this one as their source. */
    List<StoredItem> clonesOf(ItemId source);

    /** The items that are of exactly this template. */
    List<ItemId> instancesOf(ItemId template);

    /** The items that have ever had a name like this one under this parent, the latest first. */
    List<ItemId> everNamed(ItemId parent, String name);

    /** The items that a writer has ever filed under this key. Whether they still belong there is for the caller to see. */
    List<ItemId> everFiledUnder(ItemId key);

    /** Loads much of one kind in a few queries, ahead of work that would ask for it item by item. */
    void preload(Part part, Collection<ItemId> ids);

    /** What can be loaded ahead. */
    enum Part {
        ITEMS,
        ITEMS_WITH_VALUES,
        CHILDREN,
        CLONES
    }

    /** An empty memo for what is worked out from this tree. */
    default <K, V> Memo<K, V> memo() {
        return Memo.plain();
    }

    /**
     * Works something out, or gives it from an earlier step if nothing that it read has changed since. The result must be immutable, and
     * must not keep the tree.
     */
    default <T> T lasting(Class<T> type, Function<Tree, T> work) {
        return work.apply(this);
    }

    /** Any of the children, without the cost of listing very many. */
    default List<ItemId> someChildren(ItemId parent, int limit) {
        return children(parent).stream().limit(limit).map(Child::id).toList();
    }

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
        var line = new ArrayList<StoredItem>();
        // Only a line that is longer than a tree may be deep is searched for a cycle.
        var beyond = new HashSet<ItemId>();
        StoredItem next = item;
        while (next != null && (line.size() <= MAX_DEPTH || beyond.add(next.id()))) {
            line.add(next);
            ItemId parent = next.parent();
            next = parent == null ? null : item(parent).orElse(null);
        }
        if (next != null) {
            var seen = new HashSet<ItemId>();
            line.removeIf(step -> !seen.add(step.id()));
        }
        return Collections.unmodifiableList(line);
    }

    default ItemPath path(StoredItem item) {
        var names = new ArrayDeque<String>();
        ancestry(item).stream().filter(step -> step.parent() != null).forEach(step -> names.addFirst(step.name()));
        return new ItemPath(List.copyOf(names));
    }

    /** Like {@link #path}, but goes on through removed ancestors, as they last were. */
    default ItemPath lastPath(StoredItem item) {
        var names = new ArrayDeque<String>();
        var seen = new HashSet<ItemId>();
        for (StoredItem step = item;
                step != null && step.parent() != null && seen.add(step.id());
                step = lastKnown(step.parent()).orElse(null)) {
            names.addFirst(step.name());
        }
        return new ItemPath(List.copyOf(names));
    }

    /** The parent, or for an item in a bucket that bucket. Removed folders are passed as they last were. */
    default Optional<ItemId> shownParent(StoredItem item) {
        ItemId above = item.parent();
        for (int depth = 0; above != null && depth < MAX_DEPTH; depth++) {
            StoredItem folder =
                    lastKnown(above).filter(StoredItem::isBucketFolder).orElse(null);
            if (folder == null) {
                break;
            }
            above = folder.parent();
        }
        return Optional.ofNullable(above);
    }

    /** Whether another item than this one has the name there. */
    default boolean isTaken(ItemId parent, String name, ItemId except) {
        return childrenNamed(parent, name).stream()
                .anyMatch(other -> !other.id().equals(except));
    }

    /** Whether the item is that one, or lies below it. */
    default boolean isWithin(StoredItem item, ItemId top) {
        return ancestry(item).stream().anyMatch(step -> step.id().equals(top));
    }

    /** The id of an item and those of its descendants, parents first. */
    default Set<ItemId> subtree(ItemId top) {
        var found = new LinkedHashSet<>(List.of(top));
        for (List<ItemId> level = List.of(top); !level.isEmpty(); ) {
            level = below(level).stream().filter(found::add).toList();
        }
        return found;
    }

    /** The children of all these items. */
    default List<ItemId> below(List<ItemId> parents) {
        var found = new ArrayList<ItemId>();
        forEach(Part.CHILDREN, parents, parent -> children(parent).forEach(child -> found.add(child.id())));
        return found;
    }

    /** Works through many items, loading each stretch just ahead, so that the caches need not hold them all. */
    default void forEach(Part part, Collection<ItemId> ids, Consumer<ItemId> work) {
        int stretch = 2_000;
        List<ItemId> all = List.copyOf(ids);
        for (int start = 0; start < all.size(); start += stretch) {
            List<ItemId> some = all.subList(start, Math.min(all.size(), start + stretch));
            if (some.size() > 1) {
                preload(part, some);
            }
            some.forEach(work);
        }
    }
}
