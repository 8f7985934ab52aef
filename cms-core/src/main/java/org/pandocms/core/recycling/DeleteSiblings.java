package org.pandocms.core.recycling;

import java.util.List;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/** "Delete all but this": moves the siblings that the author can see to the recycle bin. */
public record DeleteSiblings(String item, OnLinks links) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes);
        Item kept = reader.require(item);
        List<ItemId> siblings = kept.shownParent().map(reader::childIds).orElse(List.of());
        Set<ItemId> spared = Set.copyOf(kept.ancestry());
        Deletion.of(
                changes,
                siblings.stream()
                        .filter(id -> !spared.contains(id)
                                && !changes.tree().isWithin(changes.tree().require(id), kept.id()))
                        .toList(),
                links);
        return kept.id();
    }

    @Override
    public String event() {
        return "item:delete-siblings";
    }
}
