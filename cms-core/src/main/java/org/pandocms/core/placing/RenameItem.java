package org.pandocms.core.placing;

import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;

/** Renames an item in all languages. What differs by language is its {@code __Display name}. */
public record RenameItem(String item, String name) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ItemId id = ContentReader.within(changes).require(item).id();
        changes.tree().update(id, stored -> stored.placedAt(stored.parent(), name));
        return id;
    }

    @Override
    public String event() {
        return "item:rename";
    }
}
