package org.pandocms.core.placing;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/**
 * Moves an item with its descendants, or to another turn among its siblings. Only the item itself is written.
 *
 * @param item an id or a path, here as in all actions
 * @param name null to keep it
 */
public record MoveItem(
        String item, Destination to, @Nullable String name) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        Item moved = ContentReader.within(changes).require(item);
        Place place = to.find(changes);
        place.requireOutside(moved, "moved");
        changes.tree()
                .update(
                        moved.id(),
                        stored -> stored.placedAt(place.parent().id(), requireNonNullElse(name, stored.name())));
        return place.settle(moved.id());
    }

    @Override
    public String event() {
        return "item:move";
    }
}
