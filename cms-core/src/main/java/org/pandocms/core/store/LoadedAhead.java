package org.pandocms.core.store;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.FieldValues;

/** The documents that were last loaded ahead. A full cache turns most newcomers away, before their first use. */
final class LoadedAhead {
    static final long MAX_BYTES = 8L << 20;

    private final Map<Long, FieldValues> documents = new LinkedHashMap<>(16, 0.75f, true);
    private final ToIntFunction<FieldValues> weigher;
    private long bytes;

    LoadedAhead(ToIntFunction<FieldValues> weigher) {
        this.weigher = weigher;
    }

    synchronized @Nullable FieldValues get(long id) {
        return documents.get(id);
    }

    synchronized void add(long id, FieldValues values) {
        if (documents.putIfAbsent(id, values) == null) {
            bytes += weigher.applyAsInt(values);
        }
        for (Iterator<FieldValues> oldest = documents.values().iterator(); bytes > MAX_BYTES; oldest.remove()) {
            bytes -= weigher.applyAsInt(oldest.next());
        }
    }
}
