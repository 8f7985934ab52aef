package org.pandocms.core.clones;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiConsumer;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.store.Overlay;

/** Adds clones to a family. */
final class Cloning {
    private Cloning() {}

    /**
     * @param sources an item and some of its descendants, parents first
     * @param put is given each clone with its source
     */
    static void add(
            ChangeSet changes,
            Family family,
            List<ItemId> sources,
            ItemId parent,
            ClonePolicy policy,
            BiConsumer<StoredItem, StoredItem> put) {
        Overlay tree = changes.tree();
        tree.forEach(Tree.Part.ITEMS, sources, id -> {
            StoredItem source = tree.require(id);
            ItemId under = id.equals(sources.get(0)) ? parent : family.set().idFor(requireNonNull(source.parent()));
            StoredItem clone = family.newClone(source, under, policy);
            if (tree.isFresh(family.set().id()) || tree.lastKnown(clone.id()).isEmpty()) {
                changes.newId(clone.id());
            }
            put.accept(clone, source);
        });
    }
}
