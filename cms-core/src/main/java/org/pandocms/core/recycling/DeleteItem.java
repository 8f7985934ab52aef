package org.pandocms.core.recycling;

import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;

/** Moves an item and its descendants to the recycle bin. They stay live until their removal is published. */
public record DeleteItem(String item, OnLinks links) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ItemId id = ContentReader.within(changes).require(item).id();
        Deletion.of(changes, List.of(id), links);
        return id;
    }

    @Override
    public String event() {
        return "item:delete";
    }
}
