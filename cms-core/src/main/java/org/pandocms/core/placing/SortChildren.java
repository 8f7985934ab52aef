package org.pandocms.core.placing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.SiblingOrder;
import org.pandocms.core.rights.Right;
import org.pandocms.core.structure.StructureRefusal;

/**
 * Orders the children of an item. It takes the right to write that item, and none to the children.
 *
 * @param by what to sort by from now on, forgetting any order made by hand; null to keep it
 * @param first ids, paths or names of the children that come first, in their order
 */
public record SortChildren(String item, @Nullable SiblingOrder by, List<String> first) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes);
        Item parent = reader.require(item);
        reader.requireInAll(Right.WRITE, parent);
        if (parent.isMirror()) {
            throw new StructureRefusal.Mirrored(parent.path()).exception();
        }
        List<ItemId> named = named(changes.tree(), parent);
        if (by != null) {
            changes.tree()
                    .put(parent.stored()
                            .with(
                                    Slot.SHARED,
                                    SystemFields.CHILD_SORTING,
                                    by.id().braced()));
            new SortOrders(changes, parent.id()).clear();
        }
        new SortOrders(changes, parent.id()).putFirst(named);
        return parent.id();
    }

    private List<ItemId> named(Tree tree, Item parent) {
        var ids = new LinkedHashSet<ItemId>();
        for (String reference : first) {
            Optional<Item> child = parent.reader()
                    .find(reference)
                    .or(() -> tree.find(parent.id(), List.of(reference))
                            .flatMap(found -> parent.reader().item(found.id())))
                    .filter(found -> parent.id().equals(found.parentId()));
            ids.add(child.orElseThrow(() -> new PlacingRefusal.NotAChild(reference, parent.path()).exception())
                    .id());
        }
        return List.copyOf(ids);
    }

    @Override
    public String event() {
        return "item:sort";
    }
}
