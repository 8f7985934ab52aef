package org.pandocms.core.store;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;

/** The ids that paths have led to since an item was last added, moved, renamed or removed. It starts anew when full. */
record KnownPaths(long since, Map<String, ItemId> ids) {
    private static final int MAX_PATHS = 50_000;
    private static final int MAX_LENGTH = 200;

    KnownPaths(long since) {
        this(since, new ConcurrentHashMap<>());
    }

    @Nullable
    ItemId find(String path, long step) {
        return step >= since ? ids.get(path) : null;
    }

    void remember(String path, long step, ItemId id) {
        if (step >= since && path.length() <= MAX_LENGTH) {
            if (ids.size() >= MAX_PATHS) {
                ids.clear();
            }
            ids.put(path, id);
        }
    }
}
