package org.pandocms.core.recycling;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.Place;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.structure.StructureRefusal;

/**
 * Brings a deleted item back, with the descendants that were deleted along with it. They keep their ids, so links work again.
 *
 * @param item an id, since a deleted item has no path
 * @param parent null for where it was
 * @param name null for the one that it had
 */
public record RestoreItem(
        String item, @Nullable String parent, @Nullable String name) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        Overlay tree = changes.tree();
        ContentReader reader = ContentReader.within(changes);
        StoredItem top = tree.find(item)
                .or(() -> ItemId.parse(item).flatMap(tree::lastKnown))
                .filter(found -> reader.mayRead(found.id()))
                .orElseThrow(() -> new ItemRefusal.NotFound(item).exception());
        if (tree.item(top.id()).isPresent()) {
            throw new RecyclingRefusal.NotDeleted(tree.path(top)).exception();
        } else if (RecycleBin.comesBackByItself(tree, top)) {
            throw new StructureRefusal.Mirrored(tree.lastPath(top)).exception();
        }
        Place place = Destination.under(
                        parent != null ? parent : formerParent(tree, top).toString())
                .find(changes);
        Map<ItemId, List<StoredItem>> along = deletedAlong(changes, top.id());
        changes.putCopy(top.placedAt(place.parent().id(), requireNonNullElse(name, top.name())), top);
        for (var waiting = new ArrayDeque<>(List.of(top.id())); !waiting.isEmpty(); ) {
            for (StoredItem child : along.getOrDefault(waiting.remove(), List.of())) {
                changes.putCopy(child, child);
                waiting.add(child.id());
            }
        }
        return place.settle(top.id());
    }

    /** A bucket may have dropped the folder meanwhile, and then files the item anew. */
    private static ItemId formerParent(Tree tree, StoredItem top) {
        ItemId direct = requireNonNull(top.parent());
        ItemId wanted =
                tree.item(direct).isPresent() ? direct : tree.shownParent(top).orElse(direct);
        if (tree.item(wanted).isEmpty()) {
            throw new RecyclingRefusal.ParentDeleted(tree.lastPath(top), wanted).exception();
        }
        return wanted;
    }

    /** What the same change set deleted and is still deleted, by parent. */
    private static Map<ItemId, List<StoredItem>> deletedAlong(ChangeSet changes, ItemId top) {
        Overlay tree = changes.tree();
        long step = tree.revision(top);
        var deleted = new ArrayList<StoredItem>();
        if (step > changes.before().step()) {
            deleted.addAll(tree.removedItems());
        } else {
            tree.forEach(
                    Tree.Part.ITEMS_WITH_VALUES, changes.before().at(step - 1).subtree(top), id -> {
                        if (tree.item(id).isEmpty() && tree.revision(id) == step) {
                            deleted.add(tree.lastKnown(id).orElseThrow());
                        }
                    });
        }
        return deleted.stream()
                .filter(each -> !each.id().equals(top))
                .collect(Collectors.groupingBy(each -> requireNonNull(each.parent())));
    }

    @Override
    public String event() {
        return "item:restore";
    }
}
