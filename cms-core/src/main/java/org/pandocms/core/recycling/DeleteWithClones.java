package org.pandocms.core.recycling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/** Deletes an item, and with it the clones that would else live on as ordinary items. Those that the author can't read stay. */
public record DeleteWithClones(String item, OnLinks links) implements Action<ItemId> {
    public static Action<ItemId> when(boolean wanted, String item, OnLinks links) {
        return wanted ? new DeleteWithClones(item, links) : new DeleteItem(item, links);
    }

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Item source = ContentReader.within(changes).require(item);
        var seen = new HashSet<>(List.of(source.id()));
        var tops = new ArrayList<>(seen);
        for (var waiting = new ArrayDeque<>(source.clones()); !waiting.isEmpty(); ) {
            Item clone = waiting.remove();
            if (seen.add(clone.id())) {
                waiting.addAll(clone.clones());
                // A mirror goes by itself, and can't be deleted in part.
                if (!clone.isMirror()) {
                    tops.add(clone.id());
                }
            }
        }
        Deletion.of(changes, tops, links);
        return source.id();
    }

    @Override
    public String event() {
        return "item:delete";
    }
}
