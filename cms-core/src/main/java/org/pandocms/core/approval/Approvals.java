package org.pandocms.core.approval;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.pandocms.core.inheritance.CloneSet;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.store.Snapshot;

/** Tells the versions that wait for approval from the others. For one tree and one thread. */
public final class Approvals {
    private final Tree tree;
    private final Map<String, Optional<StoredItem>> states = new HashMap<>();

    public Approvals(Tree tree) {
        this.tree = tree;
    }

    /** A state that isn't in the tree can't be judged, and counts as none. */
    public Optional<StoredItem> stateOf(FieldValues version) {
        String state = version.get(SystemFields.WORKFLOW_STATE);
        return state == null
                ? Optional.empty()
                : states.computeIfAbsent(
                        state, id -> ItemId.parse(id).flatMap(tree::item).filter(found -> !found.isMadeUp()));
    }

    public static boolean isFinal(StoredItem state) {
        return state.ownText(SystemFields.FINAL_STATE).equals("1");
    }

    /** Whether the version is in a state that is not final. */
    public boolean waits(FieldValues version) {
        return stateOf(version).filter(state -> !isFinal(state)).isPresent();
    }

    /** Whether a clone's version has nothing to go live with, since no version of its source is approved. */
    public boolean waitsForSource(StoredItem clone, Slot version) {
        return clone.documents().containsKey(version)
                && !new Inherited(tree, values -> !waits(values))
                        .flattened(clone)
                        .documents()
                        .containsKey(version);
    }

    /** The languages whose latest version waits. */
    public List<Language> waitingIn(StoredItem item) {
        return item.languages().stream()
                .filter(language -> waits(item.values(item.latestSlot(language))))
                .toList();
    }

    public boolean hasWaiting(StoredItem item) {
        return !waitingIn(item).isEmpty();
    }

    /**
     * While a version waits, the item's name, place and template, and its values that have no versions, as they were when it
     * was last approved. Otherwise a draft's layout would go live with the approved text.
     *
     * @param draft the commit that the item is from, or a later one
     */
    public StoredItem asApproved(StoredItem item, Snapshot draft) {
        if (item.value(Slot.SHARED, SystemFields.REVIEW) == null) {
            return item;
        }
        StoredItem bare = item.with(Slot.SHARED, SystemFields.REVIEW, null);
        return hasWaiting(item)
                ? Review.on(item)
                        .approved(item, draft)
                        .map(then -> Bookkeeping.withUnversionedOf(then, bare).placedAt(then.parent(), then.name()))
                        .orElse(bare)
                : bare;
    }

    /** Gives items as they were approved, for a clone to inherit from. */
    public Function<ItemId, Optional<StoredItem>> sourcesIn(Snapshot draft) {
        return id -> tree.lastKnown(id).map(source -> asApproved(source, draft));
    }

    /** A clone as an ordinary item, with the values, the name and the place that its sources have had approved. */
    public StoredItem flattened(StoredItem clone, Predicate<FieldValues> usable, Snapshot draft) {
        return new Inherited(tree, usable)
                .reading(sourcesIn(draft))
                .flattened(placedAsSource(clone, draft, Inherited.MAX_CHAIN));
    }

    /** A clone follows a rename or a move at once, also one that waits with its source's draft. */
    private StoredItem placedAsSource(StoredItem clone, Snapshot draft, int reach) {
        StoredItem source = reach == 0
                ? null
                : Optional.ofNullable(clone.source()).flatMap(tree::item).orElse(null);
        if (source == null) {
            return clone;
        }
        StoredItem approved = placedAsSource(asApproved(source, draft), draft, reach - 1);
        if (approved.placement().equals(source.placement())) {
            return clone;
        }
        ItemId parent = CloneSet.of(clone)
                .filter(set -> set.idFor(requireNonNull(source.parent())).equals(clone.parent()))
                .map(set -> set.idFor(requireNonNull(approved.parent())))
                .filter(id -> tree.item(id).isPresent())
                .orElse(requireNonNull(clone.parent()));
        return clone.placedAt(parent, clone.name().equals(source.name()) ? approved.name() : clone.name());
    }
}
