package org.pandocms.core.publishing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;

/** Finds the changes that would leave the live site no valid tree. */
final class LiveTreeCheck {
    private LiveTreeCheck() {}

    /** The newly placed items that lack a parent, close a cycle or take a name, and the removals that leave orphans. */
    static Map<ItemId, PublishRefusal> faults(Overlay live, List<Change> changes) {
        var faults = new LinkedHashMap<ItemId, PublishRefusal>();
        var orphaning = new HashSet<ItemId>();
        live.forEach(
                Tree.Part.CHILDREN,
                changes.stream()
                        .filter(change -> change.after() == null)
                        .map(Change::id)
                        .toList(),
                id -> {
                    if (!live.children(id).isEmpty()) {
                        orphaning.add(id);
                    }
                });
        for (Change change : changes) {
            StoredItem after = change.after();
            if (orphaning.contains(change.id())) {
                faults.put(change.id(), new PublishRefusal.ParentNotLive());
            } else if (after != null && change.places() && isElsewhere(change.before(), after)) {
                faultInPlace(live, after).ifPresent(fault -> faults.put(change.id(), fault));
            }
        }
        return faults;
    }

    private static Optional<PublishRefusal> faultInPlace(Overlay live, StoredItem item) {
        ItemId parent = item.parent();
        if (parent == null) {
            return Optional.empty();
        }
        if (live.item(parent).isEmpty()) {
            return Optional.of(new PublishRefusal.ParentNotLive());
        }
        List<StoredItem> ancestry = live.ancestry(item);
        if (item.id().equals(ancestry.get(ancestry.size() - 1).parent())) {
            return Optional.of(new PublishRefusal.LiveCycle());
        }
        // Whoever is there already keeps the name. Of several newcomers, the one that its path finds gets it.
        ItemId holder = live.childrenNamed(parent, item.name()).stream()
                .min(Comparator.comparing(sibling -> isNewlyPlaced(live, sibling)))
                .map(StoredItem::id)
                .orElse(item.id());
        return holder.equals(item.id()) ? Optional.empty() : Optional.of(new PublishRefusal.LiveNameTaken(item.name()));
    }

    private static boolean isNewlyPlaced(Overlay live, StoredItem item) {
        return live.isFresh(item.id())
                || isElsewhere(live.base().item(item.id()).orElse(null), item);
    }

    private static boolean isElsewhere(@Nullable StoredItem before, StoredItem item) {
        return before == null
                || !Objects.equals(before.parent(), item.parent())
                || !Names.key(before.name()).equals(Names.key(item.name()));
    }
}
