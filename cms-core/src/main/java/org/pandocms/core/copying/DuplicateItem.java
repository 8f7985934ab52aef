package org.pandocms.core.copying;

import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.PlacingRefusal;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.structure.ItemNames;

/**
 * Copies an item to where it stands.
 *
 * @param name null for the original's with the first free number
 */
public record DuplicateItem(String item, @Nullable String name) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        Item original = ContentReader.within(changes).require(item);
        ItemId parent = original.parentId();
        if (parent == null) {
            throw new PlacingRefusal.BesideRoot().exception();
        }
        // In a bucket, the copy is filed anew.
        String under = original.shownParent().orElse(parent).toString();
        return new CopyItem(
                        item,
                        Destination.under(under),
                        name != null ? name : ItemNames.free(changes.tree(), parent, original.name()))
                .applyTo(changes);
    }

    @Override
    public String event() {
        return "item:duplicate";
    }
}
