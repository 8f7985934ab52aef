package org.pandocms.core.inheritance;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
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

    Repointing repointing(Tree tree) {
        return new Repointing(tree, target -> tree.lastKnown(idFor(target)).map(StoredItem::id));
    }
}
