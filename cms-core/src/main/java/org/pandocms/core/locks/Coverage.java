package org.pandocms.core.locks;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;

/** Says which of some locks covers an item. It looks at no item twice, so a whole subtree takes linear time. For one thread. */
public final class Coverage {
    private final Tree tree;
    private final ContentReader reader;
    private final Map<ItemId, Lock> locks;
    private final Map<ItemId, Optional<Lock>> passedDown = new HashMap<>();
    private final Map<ItemId, Boolean> nearALock = new HashMap<>();

    Coverage(Definitions definitions, Map<ItemId, Lock> locks) {
        this.tree = definitions.tree();
        // What counts as a page must not depend on who asks.
        this.reader = ContentReader.system(definitions);
        this.locks = locks;
    }

    static Map<ItemId, Lock> notHeldBy(User user, Map<ItemId, Lock> locks) {
        var others = new HashMap<>(locks);
        others.values().removeIf(lock -> lock.isHeldBy(user));
        return others;
    }

    /** The lock on the item itself, or else on the page whose own content it is. */
    public Optional<Lock> of(ItemId item) {
        return Optional.ofNullable(locks.get(item)).or(() -> locks.isEmpty() ? Optional.empty() : ofNearestPage(item));
    }

    /** The lock on the nearest page at or above the item. */
    Optional<Lock> ofNearestPage(@Nullable ItemId item) {
        if (item == null || !isAtOrBelowALock(item)) {
            return Optional.empty();
        }
        Optional<Lock> lock = passedDown.get(item);
        if (lock == null) {
            lock = reader.item(item).filter(Layout::isPageInAnyLanguage).isPresent()
                    ? Optional.ofNullable(locks.get(item))
                    : ofNearestPage(parentOf(item));
            passedDown.put(item, lock);
        }
        return lock;
    }

    /** Spares most items the dearer question whether they are pages. */
    private boolean isAtOrBelowALock(ItemId item) {
        Boolean known = nearALock.get(item);
        if (known == null) {
            ItemId parent = parentOf(item);
            known = locks.containsKey(item) || (parent != null && isAtOrBelowALock(parent));
            nearALock.put(item, known);
        }
        return known;
    }

    private @Nullable ItemId parentOf(ItemId item) {
        return tree.item(item).map(StoredItem::parent).orElse(null);
    }
}
