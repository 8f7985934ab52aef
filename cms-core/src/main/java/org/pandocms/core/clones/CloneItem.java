package org.pandocms.core.clones;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.inheritance.CloneSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.Place;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Overlay;

/**
 * Clones an item with the descendants that its author can read. The clones store no values, and show their sources'.
 *
 * @param name null for the source's
 */
public record CloneItem(
        String item, Destination to, @Nullable String name, ClonePolicy policy) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes);
        Overlay tree = changes.tree();
        Item top = reader.require(item);
        Place place = to.find(changes);
        place.requireOutside(top, "cloned");
        place.requireCreate();
        if (!Family.isClonable(top.templateId())) {
            throw new CloneRefusal.NotClonable(top.path()).exception();
        } else if (!reader.mayReadBelow(top.id())) {
            throw new CloneRefusal.DescendantsHidden(top.path()).exception();
        }
        var sources = new LinkedHashSet<>(List.of(top.id()));
        tree.forEach(Tree.Part.ITEMS, reader.subtree(top.id()), id -> {
            StoredItem source = tree.require(id);
            if (sources.contains(source.parent()) && Family.isClonable(source.template())) {
                sources.add(id);
            }
        });
        var family = new Family(tree, new CloneSet(tree.reserve(ItemId.random())));
        ItemId parent = place.parent().id();
        Cloning.add(changes, family, List.copyOf(sources), parent, policy, changes::putCopy);
        ItemId id = family.set().idFor(top.id());
        tree.update(id, clone -> clone.placedAt(parent, requireNonNullElse(name, top.name())));
        return place.settle(id);
    }

    @Override
    public String event() {
        return "item:clone";
    }
}
