package org.pandocms.core.query;

import static org.pandocms.core.testing.World.EN;

import java.util.function.Consumer;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.World;

/** Items below {@code /content/Top} that are never written, so that large and odd trees are quick to make. */
final class Sketch {
    static final ItemId TOP = ItemId.derivedFrom("top");

    private final ChangeSet changes;
    private int count;

    private Sketch(ChangeSet changes) {
        this.changes = changes;
        changes.tree().put(StoredItem.blank(TOP, SystemIds.CONTENT, "Top", SystemIds.FOLDER_TEMPLATE));
    }

    static void in(World world, Consumer<Sketch> test) {
        test.accept(new Sketch(
                world.pando.journal().rehearse(World.ADMIN, changes -> true).changes()));
    }

    /** Adds a last child, whose sort order is the number of items added before it. */
    ItemId add(ItemId parent, String name) {
        ItemId id = ItemId.derivedFrom("item " + count);
        changes.tree()
                .put(StoredItem.blank(id, parent, name, SystemIds.FOLDER_TEMPLATE)
                        .with(Slot.SHARED, SystemFields.SORT_ORDER, String.valueOf(count++)));
        return id;
    }

    Item item(ItemId id) {
        return ContentReader.within(changes, EN).require(id);
    }
}
