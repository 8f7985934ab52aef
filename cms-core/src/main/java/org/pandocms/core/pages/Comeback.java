package org.pandocms.core.pages;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.structure.ItemNames;

/** Puts a page's own datasources where they once stood, since layouts may name them by their paths. */
final class Comeback {
    private final ChangeSet changes;
    private final Overlay tree;
    private final Item then;
    private final Set<ItemId> placed = new LinkedHashSet<>();

    /** The page is given as it was, or as it is live. */
    Comeback(ChangeSet changes, Item then) {
        this.changes = changes;
        this.tree = changes.tree();
        this.then = then;
    }

    /**
     * Brings back those that were deleted, with the folders above them. One that has left the page is no longer its business.
     *
     * @return the items, of that time, that are now in place
     */
    List<Item> of(Collection<Item> own) {
        ContentReader today = ContentReader.within(changes, then.language());
        Item page = today.require(then.id());
        List<Item> wanted = own.stream()
                .filter(item -> tree.item(item.id()).isEmpty()
                        || today.item(item.id())
                                .filter(now -> PageContent.isOwn(page, now))
                                .isPresent())
                .toList();
        var back = new LinkedHashMap<ItemId, Item>();
        wanted.forEach(item -> place(item, back));
        placed.forEach(this::clearName);
        return List.copyOf(back.values());
    }

    private void place(Item item, Map<ItemId, Item> back) {
        ItemId parent = requireNonNull(item.parentId());
        back.put(item.id(), item);
        if (tree.item(parent).isEmpty()) {
            place(then.reader().require(parent), back);
        }
        StoredItem last = tree.lastKnown(item.id()).orElseThrow();
        StoredItem inPlace = last.placedAt(parent, item.name());
        if (tree.item(item.id()).isEmpty()) {
            changes.putCopy(inPlace, inPlace);
            placed.add(item.id());
        } else if (!last.placement().equals(inPlace.placement())) {
            tree.put(inPlace);
            placed.add(item.id());
        }
    }

    /** A newer datasource that has taken the name gives it up. For anything else in the way, the rule for names refuses. */
    private void clearName(ItemId id) {
        ContentReader today = ContentReader.within(changes, then.language());
        StoredItem item = tree.require(id);
        ItemId parent = requireNonNull(item.parent());
        for (StoredItem twin : tree.childrenNamed(parent, item.name())) {
            if (!placed.contains(twin.id())
                    && then.reader()
                            .item(twin.id())
                            .filter(was -> was.stored().placement().equals(twin.placement()))
                            .isEmpty()
                    && today.item(twin.id())
                            .filter(now -> PageContent.isOwn(then, now))
                            .isPresent()) {
                tree.put(twin.placedAt(parent, ItemNames.free(tree, parent, twin.name())));
            }
        }
    }
}
