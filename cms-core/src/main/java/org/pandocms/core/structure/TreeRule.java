package org.pandocms.core.structure;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;

/** Every item has a parent and none is its own ancestor. Packaged items stay where their package put them. */
public final class TreeRule implements CommitRule {
    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        for (Change change : changed) {
            StoredItem before = change.before();
            StoredItem after = change.after();
            if (before != null && after != null && before.placement().equals(after.placement())) {
                continue;
            }
            if (before != null && before.isPackaged() && changes.cause() != Cause.PACKAGE) {
                String name = requireNonNull(before.provenance().packageName());
                throw new StructureRefusal.Packaged(changes.before().path(before), name).exception();
            }
            if (after != null) {
                int depth = checkAncestry(changes.tree(), after);
                if (before != null
                        && !Objects.equals(before.parent(), after.parent())
                        && depth > depthAtMark(changes.tree(), before)
                        && depth + changes.tree().heightBound(after.id()) > Tree.MAX_DEPTH) {
                    checkDescendants(changes.tree(), after, depth);
                }
            } else if (before != null && !changes.tree().children(before.id()).isEmpty()) {
                throw new StructureRefusal.HasChildren(changes.before().path(before)).exception();
            }
        }
    }

    private static int depthAtMark(Overlay tree, StoredItem item) {
        int depth = 0;
        for (ItemId above = item.parent(); above != null; depth++) {
            above = tree.atMark(above).map(StoredItem::parent).orElse(null);
        }
        return depth;
    }

    /** Only a move that may pass the limit has to look at what lies below. */
    private static void checkDescendants(Tree tree, StoredItem moved, int depth) {
        List<ItemId> level = List.of(moved.id());
        for (int below = depth; below <= Tree.MAX_DEPTH && !level.isEmpty(); below++) {
            level = tree.below(level);
        }
        if (!level.isEmpty()) {
            throw new StructureRefusal.DescendantsTooDeep(tree.path(moved), Tree.MAX_DEPTH).exception();
        }
    }

    /** Gives the item's depth. */
    private static int checkAncestry(Tree tree, StoredItem item) {
        List<StoredItem> ancestry = tree.ancestry(item);
        StoredItem top = ancestry.get(ancestry.size() - 1);
        if (!top.id().equals(SystemIds.ROOT) || top.parent() != null) {
            ItemId parent = requireNonNullElse(top.parent(), ItemId.NONE);
            throw tree.item(parent).isPresent()
                    ? new StructureRefusal.Cycle(top.id(), top.name()).exception()
                    : new StructureRefusal.ParentMissing(top.name(), parent).exception();
        }
        if (ancestry.size() - 1 > Tree.MAX_DEPTH) {
            throw new StructureRefusal.TooDeep(tree.path(item), Tree.MAX_DEPTH).exception();
        }
        return ancestry.size() - 1;
    }
}
