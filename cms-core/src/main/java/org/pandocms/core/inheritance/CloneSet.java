package org.pandocms.core.inheritance;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.function.Predicate;
import org.pandocms.core.fieldtypes.Repointing;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;

/**
 * The clones that were made together, or joined them later. Each one's id follows from the set and from its source's,
 * so a link between two sources can be read as a link between their clones without a search.
 */
public record CloneSet(ItemId id) {
    /** Empty for an imported clone. */
    public static Optional<CloneSet> of(StoredItem clone) {
        return ItemId.parse(requireNonNullElse(clone.values(Slot.SHARED).get(SystemFields.CLONE_SET), ""))
                .map(CloneSet::new);
    }

    public ItemId idFor(ItemId source) {
        return ItemId.derivedFrom("clone " + id + " " + source);
    }

    /**
     * Where a clone's inherited link to this item leads, if not to the item itself. A link to a clone that authors have deleted
     * is broken, unless the item has left what was cloned. A clone that an undo took away was never there.
     */
    public Optional<ItemId> counterpart(Tree tree, ItemId target) {
        return counterpart(tree, target, clone -> tree.item(clone).isPresent());
    }

    private Optional<ItemId> counterpart(Tree tree, ItemId target, Predicate<ItemId> stands) {
        ItemId above = target;
        for (int depth = 0;
                above != null
                        && depth <= Tree.MAX_DEPTH
                        && tree.lastKnown(idFor(above)).isPresent();
                depth++) {
            if (stands.test(idFor(above))) {
                return depth == 0 || tree.wasEverDeleted(idFor(target)) ? Optional.of(idFor(target)) : Optional.empty();
            }
            above = tree.lastKnown(above).map(StoredItem::parent).orElse(null);
        }
        return Optional.empty();
    }

    /** On a deleted clone, links lead to the clones that went with it, since those may have clones that live on. */
    Repointing repointing(Tree tree, ItemId holder) {
        Predicate<ItemId> stands = clone -> tree.item(clone).isPresent()
                || (tree.item(holder).isEmpty() && tree.revision(holder) == tree.revision(clone));
        return new Repointing(tree, target -> counterpart(tree, target, stands));
    }
}
