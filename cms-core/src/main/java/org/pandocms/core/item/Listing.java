package org.pandocms.core.item;

import java.util.List;
import java.util.function.Function;

/** One page of a list, and the length of the whole. */
public record Listing<T>(int total, List<T> items) {
    public static <T> Listing<T> page(List<T> all, int offset, int limit) {
        int from = Math.min(offset, all.size());
        return new Listing<>(all.size(), List.copyOf(all.subList(from, (int)
                Math.min(all.size(), (long) from + limit))));
    }

    public <R> Listing<R> map(Function<T, R> change) {
        return new Listing<>(total, items.stream().map(change).toList());
    }
}
