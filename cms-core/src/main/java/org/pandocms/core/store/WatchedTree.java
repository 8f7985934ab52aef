package org.pandocms.core.store;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;

/** Reads a changing tree and notes what was asked, so that it can tell whether a change outdates what was made of it. */
final class WatchedTree implements Tree {
    private final Tree tree;
    private final Set<ItemId> items = new HashSet<>();
    private final Set<ItemId> parents = new HashSet<>();
    private boolean askedAtLarge;

    WatchedTree(Tree tree) {
        this.tree = tree;
    }

    /** Asked for an item as it was, and as it is. */
    boolean concerns(StoredItem item) {
        return askedAtLarge
                || items.contains(item.id())
                || parents.contains(item.parent())
                || item.provenance().mergedIds().stream().anyMatch(items::contains);
    }

    @Override
    public Optional<StoredItem> item(ItemId id) {
        items.add(id);
        return tree.item(id);
    }

    @Override
    public Optional<StoredItem> lastKnown(ItemId id) {
        items.add(id);
        return tree.lastKnown(id);
    }

    @Override
    public boolean wasEverDeleted(ItemId id) {
        items.add(id);
        return tree.wasEverDeleted(id);
    }

    @Override
    public List<Child> children(ItemId parent) {
        parents.add(parent);
        return tree.children(parent);
    }

    @Override
    public List<StoredItem> childrenLike(ItemId parent, String name) {
        parents.add(parent);
        return tree.childrenLike(parent, name);
    }

    @Override
    public long revision(ItemId id) {
        items.add(id);
        return tree.revision(id);
    }

    @Override
    public List<StoredItem> clonesOf(ItemId source) {
        askedAtLarge = true;
        return tree.clonesOf(source);
    }

    @Override
    public List<ItemId> instancesOf(ItemId template) {
        askedAtLarge = true;
        return tree.instancesOf(template);
    }

    @Override
    public List<ItemId> everNamed(ItemId parent, String name) {
        parents.add(parent);
        return tree.everNamed(parent, name);
    }

    @Override
    public List<ItemId> everFiledUnder(ItemId key) {
        askedAtLarge = true;
        return tree.everFiledUnder(key);
    }

    @Override
    public void preload(Part part, Collection<ItemId> ids) {
        tree.preload(part, ids);
    }
}
