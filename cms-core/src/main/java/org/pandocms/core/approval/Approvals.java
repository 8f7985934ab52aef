package org.pandocms.core.approval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
}
