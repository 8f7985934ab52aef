package org.pandocms.core.store;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.pandocms.core.item.ItemId;

/**
 * Spares a change set that adds many children to one parent a query for each name. Once enough names have proved free
 * there, it reads the keys of all that are taken. It reads only so many for each of those, so a few adds stay cheap.
 */
final class FreeNames {
    private static final int FIRST_TRY = 4;
    private static final int KEYS_PER_QUERY = 128;

    private final Snapshot base;
    private final Map<ItemId, Integer> misses = new HashMap<>();
    private final Map<ItemId, long[]> taken = new HashMap<>();

    FreeNames(Snapshot base) {
        this.base = base;
    }

    boolean isKnownFree(SiblingName name) {
        long[] keys = taken.get(name.parent());
        return keys != null && Arrays.binarySearch(keys, Columns.nameKey(name.dashedKey())) < 0;
    }

    void noteMiss(ItemId parent) {
        int count = misses.merge(parent, 1, Integer::sum);
        if (count >= FIRST_TRY && Integer.bitCount(count) == 1 && !taken.containsKey(parent)) {
            base.nameKeys(parent, count * KEYS_PER_QUERY).ifPresent(keys -> taken.put(parent, keys));
        }
    }
}
