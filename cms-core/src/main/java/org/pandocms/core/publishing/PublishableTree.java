package org.pandocms.core.publishing;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;

/** The draft with each item as it would go live: clones flattened, and only the versions that may be live. */
final class PublishableTree implements Tree {
    private final Tree draft;
    private final Restrictions restrictions;
    private final Map<ItemId, StoredItem> known = new HashMap<>();

    private PublishableTree(Tree draft, Restrictions restrictions) {
        this.draft = draft;
        this.restrictions = restrictions;
    }

    /** It sees everything, and reads nothing until it is asked. */
    static ContentReader reader(Tree draft, Restrictions restrictions) {
        return ContentReader.system(new Definitions(new PublishableTree(draft, restrictions)));
    }

    private StoredItem publishable(StoredItem item) {
        return known.computeIfAbsent(item.id(), id -> restrictions.publishable(item));
    }

    @Override
    public Optional<StoredItem> item(ItemId id) {
        return draft.item(id).map(this::publishable);
    }

    @Override
    public Optional<StoredItem> lastKnown(ItemId id) {
        return draft.lastKnown(id).map(this::publishable);
    }

    @Override
    public boolean wasEverDeleted(ItemId id) {
        return draft.wasEverDeleted(id);
    }

    @Override
    public List<Child> children(ItemId parent) {
        return draft.children(parent);
    }

    @Override
    public List<StoredItem> childrenLike(ItemId parent, String name) {
        return draft.childrenLike(parent, name).stream().map(this::publishable).toList();
    }

    @Override
    public long revision(ItemId id) {
        return draft.revision(id);
    }

    /** A flattened item has no source. */
    @Override
    public List<StoredItem> clonesOf(ItemId source) {
        return List.of();
    }

    @Override
    public List<ItemId> instancesOf(ItemId template) {
        return draft.instancesOf(template);
    }

    @Override
    public List<ItemId> everNamed(ItemId parent, String name) {
        return draft.everNamed(parent, name);
    }

    @Override
    public List<ItemId> everFiledUnder(ItemId key) {
        return draft.everFiledUnder(key);
    }

    @Override
    public void preload(Part part, Collection<ItemId> ids) {
        draft.preload(part, ids);
    }
}
