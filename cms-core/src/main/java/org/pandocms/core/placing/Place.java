package org.pandocms.core.placing;

import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.structure.StructureRefusal;

/** A {@link Destination} that has been found. */
public final class Place {
    private final ChangeSet changes;
    private final Item parent;
    private final @Nullable ItemId sibling;
    private final boolean after;

    Place(ChangeSet changes, Item parent, @Nullable ItemId sibling, boolean after) {
        this.changes = changes;
        this.parent = parent;
        this.sibling = sibling;
        this.after = after;
    }

    public Item parent() {
        return parent;
    }

    /** Refuses before any work is done if nothing new may go here. */
    public void requireCreate() {
        parent.reader().requireInAny(Right.CREATE, parent);
    }

    /** Refuses a place within the item. The word completes "can't be", as in "moved". */
    public void requireOutside(Item item, String done) {
        if (parent.ancestry().contains(item.id())) {
            throw new StructureRefusal.IntoOwnSubtree(item.path(), done).exception();
        }
    }

    /** Gives an item that is now under the parent its turn among the siblings. */
    public ItemId settle(ItemId item) {
        if (!ContentReader.within(changes).mayRead(item)) {
            throw new RightsRefusal.Denied(
                            changes.author().name(),
                            Right.READ,
                            changes.tree().path(changes.tree().require(item)))
                    .exception();
        }
        if (sibling != null && !sibling.equals(item)) {
            new SortOrders(changes, parent.id()).insert(item, sibling, after);
        }
        return item;
    }
}
