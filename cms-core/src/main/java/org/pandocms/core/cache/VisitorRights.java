package org.pandocms.core.cache;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Snapshot;

/** Tells whether commits have changed what visitors may read. Rights need no publish, so no release would tell. */
record VisitorRights(Readers readers, Snapshot earlier, Snapshot later) {
    /** Going through more items would take longer than rendering the pages again. */
    private static final int MAX_ITEMS = 2_000;

    boolean mayDiffer() {
        List<ItemId> ids = later.past().writtenSince(earlier.step(), MAX_ITEMS).orElse(null);
        if (ids == null) {
            return true;
        }
        // One side after the other, since the store's cache keeps one state for each item.
        List<Optional<Standing>> before = standings(earlier, ids);
        List<Optional<Standing>> after = standings(later, ids);
        for (int i = 0; i < ids.size(); i++) {
            // A new item is in no release yet.
            boolean harmless = before.get(i).isEmpty()
                    ? after.get(i).filter(Standing::speaksForOthers).isEmpty()
                    : before.get(i).equals(after.get(i));
            if (!harmless) {
                return true;
            }
        }
        return false;
    }

    /**
     * What one item contributes to rights.
     *
     * @param lent all that decides the rights of items elsewhere: its instances, if it is a template or holds standard
     *     values, and its clones
     */
    private record Standing(
            boolean readable,
            boolean passesOn,
            List<Object> lent,
            @Nullable ItemId source) {
        boolean speaksForOthers() {
            return !lent.isEmpty();
        }
    }

    private List<Optional<Standing>> standings(Snapshot commit, List<ItemId> ids) {
        commit.preload(Tree.Part.ITEMS, ids);
        Access access = readers.access(commit, User.VISITOR);
        return ids.stream()
                .map(id -> commit.lastKnown(id)
                        .map(item -> new Standing(
                                access.allows(Right.READ, id),
                                access.mayReadBelow(id),
                                lentBy(item, commit.item(id).isPresent()),
                                item.source())))
                .toList();
    }

    private static List<Object> lentBy(StoredItem item, boolean present) {
        if (item.template().equals(SystemIds.TEMPLATE)) {
            return List.of(
                    present,
                    item.ownText(SystemFields.BASE_TEMPLATE),
                    item.ownText(SystemFields.STANDARD_VALUES),
                    item.ownText(SystemFields.SECURITY));
        }
        return item.marks().secured()
                ? List.of(present, item.placement(), item.ownText(SystemFields.SECURITY))
                : List.of();
    }
}
