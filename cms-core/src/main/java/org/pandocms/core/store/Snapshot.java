package org.pandocms.core.store;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

    /** The same timeline at this or an earlier step. Step 0 is the empty tree. */
    public Snapshot at(long earlierStep) {
        if (earlierStep < 0 || earlierStep > step) {
            throw new IllegalArgumentException("Step " + earlierStep + " is not within 0 to " + step);
        }
        return new Snapshot(lookups, earlierStep);
    }

    /** The journal's header of this step. Step 0 has none. */
    public Optional<Step> header() {
        return lookups.queries().step(step);
    }

    /** The items that differ between an earlier step and this one. */
    public List<Change> changesSince(long earlierStep) {
        Snapshot earlier = at(earlierStep);
        return lookups.queries().changedBetween(earlierStep, step).stream()
                .sorted()
                .map(id -> new Change(
                        id, earlier.exactly(id).orElse(null), exactly(id).orElse(null)))
                .filter(change -> !Objects.equals(change.before(), change.after()))
                .toList();
    }

    @Override
    public Optional<StoredItem> item(ItemId id) {
        return exactly(id)
                .or(() -> lookups.mergeTargets(id, step).stream()
                        .flatMap(target -> exactly(target).stream())
                        .filter(target -> target.provenance().mergedIds().contains(id))
                        .findFirst());
    }

    @Override
    public Optional<StoredItem> lastKnown(ItemId id) {
        return item(id).or(() -> state(id).map(ItemState::item));
    }

    @Override
    public List<Child> children(ItemId parent) {
        return lookups.children(parent, step);
    }

    @Override
    public List<StoredItem> childrenLike(ItemId parent, String name) {
        String key = Names.dashedKey(name);
        return lookups.childrenLike(parent, name, step).stream()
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
        return state(id).flatMap(ItemState::present);
    }

    Optional<ItemState> state(ItemId id) {
        return lookups.state(id, step);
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
