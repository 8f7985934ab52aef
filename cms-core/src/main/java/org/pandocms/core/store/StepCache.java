package org.pandocms.core.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * A cache for lookups on a timeline that stays warm across steps, and is right for a reader pinned to any of them.
 *
 * <p>Nothing is evicted when a step is made, since that would race with loads in flight. Instead the step is noted
 * against the keys that it changed, before any reader can be pinned to it. An entry loaded at one step holds at
 * another if its key has not changed since the earlier of the two. Keys share their notes by hash, which bounds the
 * memory and at worst costs a needless load.
 */
final class StepCache<K, V> {
    private static final int NOTES = 1 << 16;

    private record Entry<V>(V value, long step) {}

    private final AtomicLongArray lastChanged = new AtomicLongArray(NOTES);
    private final Cache<K, Entry<V>> entries;
    private volatile long notedSince;

    StepCache(long maxWeight, ToIntFunction<V> weigher) {
        this.entries = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(maxWeight)
                .weigher((K key, Entry<V> entry) -> weigher.applyAsInt(entry.value()))
                .build();
    }

    V get(K key, long step, Supplier<V> load) {
        Entry<V> entry = entries.getIfPresent(key);
        if (entry != null && holds(key, entry, step)) {
            return entry.value();
        }
        V value = load.get();
        put(key, step, value);
        return value;
    }

    void put(K key, long step, V value) {
        entries.asMap().merge(key, new Entry<>(value, step), (old, loaded) -> old.step() > step ? old : loaded);
    }

    void noteChange(K key, long step) {
        lastChanged.set(note(key), step);
    }

    /** For steps that this process didn't make: any key may have changed in them. */
    void noteUnknownChanges(long throughStep) {
        notedSince = throughStep;
    }

    private boolean holds(K key, Entry<V> entry, long step) {
        return entry.step() == step || Math.max(notedSince, lastChanged.get(note(key))) <= Math.min(entry.step(), step);
    }

    private static int note(Object key) {
        int hash = key.hashCode();
        return (hash ^ (hash >>> 16)) & (NOTES - 1);
    }
}
