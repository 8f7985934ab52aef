package org.pandocms.core.placing;

import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Overlay;

/** Moves an item's children up, to stand beside it. The item stays. */
public record UnparentItem(String item) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes);
        Item emptied = reader.require(item);
        ItemId above = emptied.shownParent().orElseThrow(() -> new PlacingRefusal.BesideRoot().exception());
        Overlay tree = changes.tree();
        tree.forEach(
                Tree.Part.ITEMS_WITH_VALUES,
                reader.childIds(emptied.id()),
                id -> tree.update(id, child -> child.placedAt(above, child.name())));
        return emptied.id();
    }

    @Override
    public String event() {
        return "item:unparent";
    }
}
