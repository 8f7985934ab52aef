package org.pandocms.core.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;

/** The tree at one step of one timeline. It never changes, whatever is written meanwhile, and is thread-safe. */
public final class Snapshot implements Tree {
    private final Lookups lookups;
    private final long step;

    Snapshot(Lookups lookups, long step) {
        this.lookups = lookups;
        this.step = step;
    }

    public long step() {
        return step;
    }

    public Timeline timeline() {
        return lookups.queries.timeline;
    }

    /** The same timeline at this or an earlier step. Step 0 is the empty tree. */
    public Snapshot at(long earlierStep) {
        if (earlierStep < 0 || earlierStep > step) {
            throw new IllegalArgumentException("Step " + earlierStep + " is not within 0 to " + step);
        }
        return new Snapshot(lookups, earlierStep);
    }

    public Past past() {
        return new Past(this, lookups);
    }

    public BulkReads inBulk() {
        return new BulkReads(this, lookups);
    }

    /** The journal is pruned up to this step: the tree is as it was from here on, and only what later steps changed is known. */
    public long horizon() {
        return lookups.horizon;
    }

    /** Whoever knows the tree at an earlier step than this can't learn from the journal all that has changed since. */
    public long floor() {
        return lookups.floor;
    }

    /** The journal's header of this step. Step 0 has none, and one that was pruned may have that of a later one. */
    public Optional<Step> header() {
        return step == 0 ? Optional.empty() : lookups.queries.step(step);
    }

    /**
     * The items that may differ from a step of the other timeline, deleted ones included. It compares rows, not values, so
     * it names every item that has several versions in a language.
     */
    public List<ItemId> differingFrom(Snapshot other) {
        return lookups.queries.differing(step, other.lookups.queries, other.step);
    }

    @Override
    public Optional<StoredItem> item(ItemId id) {
        Optional<StoredItem> found = exactly(id);
        return found.isPresent()
                ? found
                : lookups.merges.get(id, step).stream()
                        .flatMap(target -> exactly(target).stream())
                        .filter(target -> target.provenance().mergedIds().contains(id))
                        .findFirst();
    }

    @Override
    public Optional<StoredItem> find(String reference) {
        KnownPaths paths = lookups.paths();
        KnownPaths.Target known = paths.find(reference, step);
        if (known != null && known.step() >= step) {
            return known.step() == step && known.item() != null ? Optional.of(known.item()) : exactly(known.id());
        }
        Optional<StoredItem> found = known != null ? exactly(known.id()) : Tree.super.find(reference);
        if (found.isPresent() && reference.startsWith("/")) {
            paths.remember(reference, step, found.get());
        }
        return found;
    }

    @Override
    public <T> T lasting(Class<T> type, Function<Tree, T> work) {
        return lookups.lasting.get(type, this, work);
    }

    @Override
    public List<StoredItem> clonesOf(ItemId source) {
        var found = new ArrayList<StoredItem>();
        forEach(
                Part.ITEMS,
                lookups.clones.get(source, step),
                id -> exactly(id).filter(clone -> source.equals(clone.source())).ifPresent(found::add));
        return found;
    }

    @Override
    public List<ItemId> instancesOf(ItemId template) {
        return lookups.queries.instances(template, step);
    }

    @Override
    public List<ItemId> everNamed(ItemId parent, String name) {
        String key = Names.dashedKey(name);
        return name.length() > Names.MAX_STORED_LENGTH
                ? List.of()
                : lookups.past.get(
                        List.of(step, parent, key), question -> lookups.queries.everNamed(parent, key, step));
    }

    @Override
    public List<ItemId> everFiledUnder(ItemId key) {
        return lookups.past.get(
                List.of(step, key),
                question -> lookups.queries.related(Relation.KEY, List.of(key)).getOrDefault(key, List.of()));
    }

    @Override
    public void preload(Part part, Collection<ItemId> ids) {
        switch (part) {
            case CHILDREN -> lookups.children.preload(ids, step);
            case CLONES -> {
                lookups.clones.preload(ids, step);
                lookups.states.preload(
                        ids.stream()
                                .flatMap(id -> lookups.clones.get(id, step).stream())
                                .toList(),
                        step);
            }
            case ITEMS -> {
                lookups.states.preload(ids, step);
                lookups.merges.preload(
                        ids.stream().filter(id -> exactly(id).isEmpty()).toList(), step);
            }
            case ITEMS_WITH_VALUES -> {
                List<StoredItem> items = preloadWithValues(ids);
                // A clone's values are mostly its source's.
                preloadWithValues(items.stream()
                        .map(StoredItem::source)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList());
            }
        }
    }

    private List<StoredItem> preloadWithValues(Collection<ItemId> ids) {
        preload(Part.ITEMS, ids);
        List<StoredItem> items = ids.stream()
                .flatMap(id -> state(id).stream())
                .map(ItemState::item)
                .toList();
        lookups.queries.preloadDocuments(items.stream()
                .flatMap(item -> item.documents().values().stream())
                .toList());
        return items;
    }

    @Override
    public List<ItemId> below(List<ItemId> parents) {
        return inBulk().childrenOf(parents).values().stream()
                .flatMap(List::stream)
                .map(Child::id)
                .toList();
    }

    @Override
    public Optional<StoredItem> lastKnown(ItemId id) {
        return item(id).or(() -> state(id).map(ItemState::item));
    }

    @Override
    public boolean wasEverDeleted(ItemId id) {
        return state(id).isPresent()
                && lookups.queries.stepsOf(id, 0, step, 0, Integer.MAX_VALUE).items().stream()
                        .map(this::at)
                        .anyMatch(then -> then.exactly(id).isEmpty()
                                && !then.header().orElseThrow().cause().equals(Step.UNDO));
    }

    @Override
    public List<Child> children(ItemId parent) {
        return lookups.children.get(parent, step);
    }

    @Override
    public List<ItemId> someChildren(ItemId parent, int limit) {
        return lookups.children.cached(parent, step) == null
                ? lookups.queries.someChildren(parent, step, limit)
                : Tree.super.someChildren(parent, limit);
    }

    @Override
    public List<StoredItem> childrenLike(ItemId parent, String name) {
        String key = Names.dashedKey(name);
        return lookups.names.get(new SiblingName(parent, key), step).stream()
                .flatMap(id -> exactly(id).stream())
                .filter(child -> Names.dashedKey(child.name()).equals(key))
                .toList();
    }

    /** The step that last changed the item. */
    @Override
    public long revision(ItemId id) {
        return state(id).map(ItemState::since).orElse(0L);
    }

    /** Like {@link #item}, but a merged id finds nothing. */
    Optional<StoredItem> exactly(ItemId id) {
        Optional<ItemState> state = state(id);
        return state.isEmpty() ? Optional.empty() : state.get().present();
    }

    /** Those of the latest commit, which hold for earlier ones too. */
    Map<ItemId, Integer> heights(List<ItemId> ids) {
        return lookups.queries.heights(ids);
    }

    Optional<long[]> nameKeys(ItemId parent, int limit) {
        return lookups.queries.nameKeys(parent, step, limit);
    }

    Optional<ItemState> state(ItemId id) {
        return lookups.states.get(id, step);
    }

    /** Equal snapshots show the same tree, so what is worked out from one can be cached under it. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Snapshot that && lookups == that.lookups && step == that.step;
    }

    @Override
    public int hashCode() {
        return Objects.hash(lookups, step);
    }
}
