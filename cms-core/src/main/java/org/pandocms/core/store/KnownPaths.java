package org.pandocms.core.store;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;

/** Where paths have led since an item was last added, moved, renamed or removed. It starts anew when full. */
record KnownPaths(long since, Map<String, Target> targets) {
    private static final int MAX_PATHS = 50_000;
    private static final int MAX_LENGTH = 200;
    private static final int MAX_DOCUMENTS = 4;

    /** Has a small item as it was at one step, which spares readers of that step a second lookup. */
    record Target(ItemId id, long step, @Nullable StoredItem item) {}

    KnownPaths(long since) {
        this(since, new ConcurrentHashMap<>());
    }

    @Nullable
    Target find(String path, long step) {
        return step >= since ? targets.get(path) : null;
    }

    void remember(String path, long step, StoredItem item) {
        if (step >= since && path.length() <= MAX_LENGTH) {
            if (targets.size() >= MAX_PATHS) {
                targets.clear();
            }
            targets.put(path, new Target(item.id(), step, item.documents().size() <= MAX_DOCUMENTS ? item : null));
        }
    }
}
