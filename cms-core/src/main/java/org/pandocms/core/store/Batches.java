package org.pandocms.core.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Cuts long lists into parts that bound both a statement's parameters and the persistence context. */
public final class Batches {
    /** H2 compares each row that it finds with the whole list, so a longer one costs more than it saves. */
    private static final int SIZE = 100;

    private Batches() {}

    public static <T> List<List<T>> of(Collection<T> things) {
        return of(things, SIZE);
    }

    public static <T> List<List<T>> of(Collection<T> things, int size) {
        List<T> all = List.copyOf(things);
        var batches = new ArrayList<List<T>>();
        for (int start = 0; start < all.size(); start += size) {
            batches.add(all.subList(start, Math.min(all.size(), start + size)));
        }
        return batches;
    }
}
