package org.pandocms.core.recycling;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.links.LinkRepair;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.structure.StructureRefusal;

/** Removes whole subtrees. */
final class Deletion {
    private Deletion() {}

    static void of(ChangeSet changes, List<ItemId> tops, OnLinks links) {
        ContentReader reader = ContentReader.within(changes);
        Overlay tree = changes.tree();
        tree.preload(Tree.Part.CHILDREN, tops);
        var doomed = new LinkedHashSet<ItemId>();
        tree.forEach(Tree.Part.ITEMS, tops, id -> doomed.addAll(subtreeOf(tree, reader.require(id))));
        if (links.changed()) {
            String replacement = links.replacement();
            LinkRepair.apply(changes, doomed, replacement == null ? null : replacement(reader, replacement, doomed));
        }
        tree.forEach(Tree.Part.ITEMS_WITH_VALUES, doomed, tree::remove);
    }

    /** Refuses what it can before the subtree is walked. */
    private static List<ItemId> subtreeOf(Tree tree, Item top) {
        String packageName = top.stored().provenance().packageName();
        if (packageName != null) {
            throw new StructureRefusal.Packaged(top.path(), packageName).exception();
        }
        top.reader().require(Right.DELETE, top);
        List<ItemId> readable = top.reader().subtree(top.id());
        if (!top.reader().user().administrator()
                && readable.size() != tree.subtree(top.id()).size()) {
            throw new RecyclingRefusal.HiddenDescendants(top.path()).exception();
        }
        return readable;
    }

    private static ItemId replacement(ContentReader reader, String reference, Set<ItemId> doomed) {
        Item replacement =
                reader.find(reference).orElseThrow(() -> new RecyclingRefusal.NoSuchReplacement(reference).exception());
        if (doomed.contains(replacement.id())) {
            throw new RecyclingRefusal.ReplacementGoesToo(replacement.path()).exception();
        }
        return replacement.id();
    }
}
