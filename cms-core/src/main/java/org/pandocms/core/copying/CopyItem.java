package org.pandocms.core.copying;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fieldtypes.Repointing;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.Place;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/**
 * Copies an item with the descendants that its author can read, in all languages and versions.
 *
 * @param name null for the original's
 */
public record CopyItem(
        String item, Destination to, @Nullable String name) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes);
        Item top = reader.require(item);
        Place place = to.find(changes);
        place.requireCreate();
        List<ItemId> originals = reader.subtree(top.id());
        var ids = new HashMap<ItemId, ItemId>();
        originals.forEach(id -> ids.put(id, changes.newId()));
        ItemId parent = place.parent().id();
        new Copier(changes, ids, new Repointing(changes.tree(), id -> Optional.ofNullable(ids.get(id))))
                .copy(
                        originals,
                        parent,
                        (original, copy) -> original.id().equals(top.id())
                                ? copy.placedAt(parent, requireNonNullElse(name, top.name()))
                                : copy);
        return place.settle(requireNonNull(ids.get(top.id())));
    }

    @Override
    public String event() {
        return "item:copy";
    }
}
