package org.pandocms.core.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;

/** A snapshot with changes that are not written yet. It checks nothing, so it may be no valid tree. For one thread. */
public final class Overlay implements Tree {
    private final Snapshot base;
    private final Map<ItemId, Optional<StoredItem>> touched = new LinkedHashMap<>();
    private final Map<ItemId, Set<ItemId>> byParent = new HashMap<>();
    private final Map<SiblingName, Set<ItemId>> byName = new HashMap<>();
    private final Map<ItemId, ItemId> byMergedId = new HashMap<>();

    public Overlay(Snapshot base) {
        this.base = base;
    }

    public Snapshot base() {
        return base;
    }

    /** Adds the item, or replaces the one with its id. */
    public void put(StoredItem item) {
        remove(item.id());
        touched.put(item.id(), Optional.of(item));
        SiblingName name = SiblingName.of(item);
        byParent.computeIfAbsent(name.parent(), key -> new LinkedHashSet<>()).add(item.id());
        byName.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(item.id());
        item.provenance().mergedIds().forEach(id -> byMergedId.put(id, item.id()));
    }

    /** Removes this item alone, not its descendants. */
    public void remove(ItemId id) {
        requireNonNullElse(touched.put(id, Optional.empty()), Optional.<StoredItem>empty())
                .map(SiblingName::of)
                .ifPresent(name -> {
                    requireNonNull(byParent.get(name.parent())).remove(id);
                    requireNonNull(byName.get(name)).remove(id);
                });
    }

    public void removeSubtree(ItemId top) {
        subtree(top).forEach(this::remove);
    }

    /** What really differs from the base. */
    public List<Change> changes() {
        return touched.entrySet().stream()
                .map(entry -> new Change(
                        entry.getKey(),
                        base.exactly(entry.getKey()).orElse(null),
                        entry.getValue().orElse(null)))
                .filter(change -> !Objects.equals(change.before(), change.after()))
                .toList();
    }

    @Override
    public Optional<StoredItem> item(ItemId id) {
        Optional<StoredItem> changed = touched.get(byMergedId.getOrDefault(id, id));
        return changed != null
                ? changed
                : base.item(id).flatMap(item -> touched.getOrDefault(item.id(), Optional.of(item)));
    }

    @Override
    public Optional<StoredItem> lastKnown(ItemId id) {
        return item(id).or(() -> base.lastKnown(id));
    }

    @Override
    public List<Child> children(ItemId parent) {
        return Stream.concat(
                        base.children(parent).stream().filter(child -> !touched.containsKey(child.id())),
                        touchedAmong(byParent.get(parent)).map(StoredItem::asChild))
                .toList();
    }

    @Override
    public List<StoredItem> childrenLike(ItemId parent, String name) {
        // A parent that is new has no stored children, which spares a large import a query for each item.
        List<StoredItem> stored = base.exactly(parent).isPresent() ? base.childrenLike(parent, name) : List.of();
        return Stream.concat(
                        stored.stream().filter(child -> !touched.containsKey(child.id())),
                        touchedAmong(byName.get(SiblingName.of(parent, name))))
                .toList();
    }

    @Override
    public long revision(ItemId id) {
        return touched.containsKey(id) ? base.step() + 1 : base.revision(id);
    }

    private Stream<StoredItem> touchedAmong(@Nullable Set<ItemId> ids) {
        return ids == null ? Stream.empty() : ids.stream().flatMap(id -> requireNonNull(touched.get(id)).stream());
    }
}
