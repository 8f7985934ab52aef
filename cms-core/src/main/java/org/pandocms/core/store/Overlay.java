package org.pandocms.core.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;

/** A snapshot with changes that are not written yet. It checks nothing, so it may be no valid tree. For one thread. */
public final class Overlay implements Tree {
    private final Snapshot base;
    private final FreeNames freeNames;
    private final Map<ItemId, Optional<StoredItem>> touched = new LinkedHashMap<>();
    private final Map<ItemId, StoredItem> removed = new HashMap<>();
    private final Map<ItemId, Change> applied = new HashMap<>();
    private final Set<ItemId> fresh = new HashSet<>();
    private final Map<ItemId, Set<ItemId>> byParent = new HashMap<>();
    private final Map<SiblingName, Set<ItemId>> byName = new HashMap<>();

    /** Put, and not yet in the two maps above. Those are large, and a release never asks them. */
    private final Deque<StoredItem> unindexed = new ArrayDeque<>();

    private final Map<ItemId, Set<ItemId>> bySource = new HashMap<>();
    private final Map<ItemId, ItemId> byMergedId = new HashMap<>();
    private final Map<Class<?>, Object> derived = new HashMap<>();
    private final Heights heights = new Heights(this);
    private Map<ItemId, Optional<StoredItem>> atMark = new LinkedHashMap<>();
    private WatchedTree watched;

    public Overlay(Snapshot base) {
        this.base = base;
        this.freeNames = new FreeNames(base);
        this.watched = new WatchedTree(this);
    }

    public Snapshot base() {
        return base;
    }

    /** Takes the caller's word that no item has ever had this id, which spares the database every question about it. */
    public ItemId reserve(ItemId id) {
        fresh.add(id);
        return id;
    }

    /** Whether the id was reserved here. */
    public boolean isFresh(ItemId id) {
        return fresh.contains(id);
    }

    /** How many items have been put or removed. */
    public int size() {
        return touched.size();
    }

    /** Adds the item, or replaces the one with its id. */
    public void put(StoredItem item) {
        if (replace(item.id(), Optional.of(item))
                .filter(earlier -> Objects.equals(earlier.parent(), item.parent()))
                .isEmpty()) {
            heights.notePlaced(item.id());
        }
        unindexed.add(item);
        item.provenance().mergedIds().forEach(id -> byMergedId.put(id, item.id()));
        ItemId source = item.source();
        if (source != null) {
            bySource.computeIfAbsent(source, key -> new LinkedHashSet<>(2)).add(item.id());
        }
    }

    private void index() {
        for (StoredItem item = unindexed.poll(); item != null; item = unindexed.poll()) {
            SiblingName name = SiblingName.of(item);
            byParent.computeIfAbsent(name.parent(), key -> new LinkedHashSet<>())
                    .add(item.id());
            byName.computeIfAbsent(name, key -> new LinkedHashSet<>(2)).add(item.id());
        }
    }

    /** Makes changes that were worked out against this very state, which spares looking each item up and comparing it again. */
    public void apply(List<Change> changes) {
        for (Change change : changes) {
            applied.putIfAbsent(change.id(), change);
            StoredItem after = change.after();
            if (after == null) {
                remove(change.id());
            } else {
                put(after);
            }
        }
    }

    /** Changes an item that is there. */
    public void update(ItemId id, UnaryOperator<StoredItem> change) {
        StoredItem item = require(id);
        StoredItem changed = change.apply(item);
        if (!changed.equals(item)) {
            put(changed);
        }
    }

    /** Removes this item alone, not its descendants. */
    public void remove(ItemId id) {
        replace(id, Optional.empty()).ifPresent(last -> removed.put(id, last));
    }

    /** The items that were removed here and not put back, as they last were. */
    public List<StoredItem> removedItems() {
        return removed.values().stream()
                .filter(item -> item(item.id()).isEmpty())
                .toList();
    }

    public void removeSubtree(ItemId top) {
        removeSubtrees(List.of(top));
    }

    /** Goes down all of them level by level, which takes a few queries however many they are. */
    public void removeSubtrees(Collection<ItemId> tops) {
        var found = new LinkedHashSet<>(tops);
        for (List<ItemId> level = List.copyOf(found); !level.isEmpty(); ) {
            level = below(level).stream().filter(found::add).toList();
        }
        forEach(Part.ITEMS, found, this::remove);
    }

    private Optional<StoredItem> replace(ItemId id, Optional<StoredItem> next) {
        Optional<StoredItem> earlier = touched.put(id, next);
        if (earlier == null) {
            earlier = stored(id);
        } else if (earlier.isPresent()) {
            index();
            SiblingName name = SiblingName.of(earlier.get());
            requireNonNull(byParent.get(name.parent())).remove(id);
            requireNonNull(byName.get(name)).remove(id);
        }
        atMark.putIfAbsent(id, earlier);
        if (!derived.isEmpty()
                && (earlier.filter(watched::concerns).isPresent()
                        || next.filter(watched::concerns).isPresent())) {
            derived.clear();
            watched = new WatchedTree(this);
        }
        return earlier;
    }

    /** Keeps one value of each type until something changes that it has read through the tree that it was given. */
    public <T> T derive(Class<T> type, Function<Tree, T> derivation) {
        return type.cast(derived.computeIfAbsent(type, key -> derivation.apply(watched)));
    }

    /** For the draft: no more levels than this lie below the item. Past the depth limit, it says only that much. */
    public int heightBound(ItemId id) {
        return heights.of(id);
    }

    Map<ItemId, Integer> raisedHeights() {
        return heights.raised();
    }

    /** What really differs from the base. */
    public List<Change> changes() {
        return differing(touched.keySet(), this::stored);
    }

    /** Starts counting changes anew, for the next of several actions. */
    public void mark() {
        atMark = new LinkedHashMap<>();
    }

    /** What really differs from the state at the last {@link #mark}, or else from the base. */
    public List<Change> changesSinceMark() {
        return differing(atMark.keySet(), id -> requireNonNull(atMark.get(id)));
    }

    /** The item as it was at the last {@link #mark}. */
    public Optional<StoredItem> atMark(ItemId id) {
        Optional<StoredItem> earlier = atMark.get(id);
        return earlier != null ? earlier : item(id);
    }

    private List<Change> differing(Set<ItemId> ids, Function<ItemId, Optional<StoredItem>> earlier) {
        var changes = new ArrayList<Change>(ids.size());
        for (ItemId id : ids) {
            Optional<StoredItem> before = earlier.apply(id);
            Optional<StoredItem> after = requireNonNull(touched.get(id));
            Change known = applied.get(id);
            if (known != null && isSame(before, known.before()) && isSame(after, known.after())) {
                changes.add(known);
            } else if (!before.equals(after)) {
                changes.add(new Change(id, before.orElse(null), after.orElse(null)));
            }
        }
        return changes;
    }

    /** Equality would load values. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(Optional<StoredItem> one, @Nullable StoredItem other) {
        return one.orElse(null) == other;
    }

    private Optional<StoredItem> stored(ItemId id) {
        Change known = applied.get(id);
        return known != null ? Optional.ofNullable(known.before()) : isFresh(id) ? Optional.empty() : base.exactly(id);
    }

    @Override
    public Optional<StoredItem> item(ItemId id) {
        Optional<StoredItem> changed = touched.get(byMergedId.getOrDefault(id, id));
        if (changed != null) {
            return changed;
        }
        return isFresh(id)
                ? Optional.empty()
                : base.item(id).flatMap(item -> touched.getOrDefault(item.id(), Optional.of(item)));
    }

    @Override
    public Optional<StoredItem> lastKnown(ItemId id) {
        return item(id).or(() -> Optional.ofNullable(removed.get(id)))
                .or(() -> isFresh(id) ? Optional.empty() : base.lastKnown(id));
    }

    @Override
    public boolean wasEverDeleted(ItemId id) {
        return removed.containsKey(id) || (!isFresh(id) && base.wasEverDeleted(id));
    }

    @Override
    public List<Child> children(ItemId parent) {
        index();
        List<Child> stored = isFresh(parent) ? List.of() : base.children(parent);
        return Stream.concat(
                        stored.stream().filter(child -> !touched.containsKey(child.id())),
                        touchedAmong(byParent.get(parent)).map(StoredItem::asChild))
                .toList();
    }

    @Override
    public List<StoredItem> childrenLike(ItemId parent, String name) {
        index();
        SiblingName key = SiblingName.of(parent, name);
        return merged(storedLike(key, name), byName.get(key)).toList();
    }

    private List<StoredItem> storedLike(SiblingName key, String name) {
        // A parent that is new has no stored children, which spares a large import a query for each item.
        if (stored(key.parent()).isEmpty() || freeNames.isKnownFree(key)) {
            return List.of();
        }
        List<StoredItem> found = base.childrenLike(key.parent(), name);
        if (found.isEmpty()) {
            freeNames.noteMiss(key.parent());
        }
        return found;
    }

    @Override
    public List<StoredItem> clonesOf(ItemId source) {
        return merged(isFresh(source) ? List.of() : base.clonesOf(source), bySource.get(source))
                .filter(clone -> source.equals(clone.source()))
                .toList();
    }

    @Override
    public List<ItemId> instancesOf(ItemId template) {
        return Stream.concat(
                        base.instancesOf(template).stream().filter(id -> !touched.containsKey(id)),
                        touchedAmong(touched.keySet())
                                .filter(item -> item.template().equals(template))
                                .map(StoredItem::id))
                .toList();
    }

    @Override
    public List<ItemId> everNamed(ItemId parent, String name) {
        return base.everNamed(parent, name);
    }

    @Override
    public List<ItemId> everFiledUnder(ItemId key) {
        return base.everFiledUnder(key);
    }

    @Override
    public void preload(Part part, Collection<ItemId> ids) {
        base.preload(part, ids.stream().filter(id -> !isFresh(id)).toList());
        if (part == Part.ITEMS_WITH_VALUES) {
            // An import has stored its values ahead.
            base.inBulk()
                    .preloadDocuments(ids.stream()
                            .flatMap(id -> touched.getOrDefault(id, Optional.empty()).stream())
                            .flatMap(item -> item.documents().values().stream())
                            .toList());
        }
    }

    @Override
    public long revision(ItemId id) {
        return touched.containsKey(id) ? base.step() + 1 : base.revision(id);
    }

    private Stream<StoredItem> merged(List<StoredItem> stored, @Nullable Set<ItemId> changed) {
        return Stream.concat(stored.stream().filter(item -> !touched.containsKey(item.id())), touchedAmong(changed));
    }

    private Stream<StoredItem> touchedAmong(@Nullable Set<ItemId> ids) {
        return ids == null ? Stream.empty() : ids.stream().flatMap(id -> requireNonNull(touched.get(id)).stream());
    }
}
