package org.pandocms.core.item;

import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers what is worked out from a tree that doesn't change. Whatever several readers share must be kept in one. */
public interface Memo<K, V> {
    /** The work must not ask this same memo. */
    V get(K key, Function<K, V> work);

    static <K, V> Memo<K, V> plain() {
        var values = new ConcurrentHashMap<K, V>();
        return (key, work) -> {
            V known = values.get(key);
            return known != null ? known : values.computeIfAbsent(key, work);
        };
    }
}
