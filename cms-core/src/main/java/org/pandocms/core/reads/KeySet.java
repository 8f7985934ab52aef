package org.pandocms.core.reads;

import java.util.Arrays;

/** A growing set of keys, without boxing. */
final class KeySet {
    private long[] table = new long[64];
    private int size;

    void add(long key) {
        // Zero marks a free place, so no key may be zero.
        long odd = key | 1;
        int at = (int) (odd >>> 33) & (table.length - 1);
        while (table[at] != 0 && table[at] != odd) {
            at = (at + 1) & (table.length - 1);
        }
        if (table[at] == 0) {
            table[at] = odd;
            if (++size > table.length / 2) {
                grow();
            }
        }
    }

    void addAll(long[] keys) {
        for (long key : keys) {
            if (key != 0) {
                add(key);
            }
        }
    }

    private void grow() {
        long[] old = table;
        table = new long[old.length * 4];
        size = 0;
        addAll(old);
    }

    long[] sorted() {
        var keys = new long[size];
        int next = 0;
        for (long key : table) {
            if (key != 0) {
                keys[next++] = key;
            }
        }
        Arrays.sort(keys);
        return keys;
    }
}
