package org.pandocms.core.item;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The documents of one item, in the order of their slots. It never changes, and is two arrays since every read uses it. */
public final class DocumentMap extends AbstractMap<Slot, Document> {

    /** Most items have the same few slots. Sharing those saves memory, and keeps them in the processor's cache. */
    private static final Cache<List<Slot>, Slot[]> SHAPES = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(10_000)
            .weigher((List<Slot> key, Slot[] shape) -> 1 + shape.length)
            .build();

    static final DocumentMap EMPTY = new DocumentMap(Map.of());

    private final Slot[] slots;
    private final Document[] documents;

    public DocumentMap(Map<Slot, Document> bySlot) {
        Slot[] sorted = bySlot.keySet().toArray(new Slot[0]);
        Arrays.sort(sorted);
        slots = SHAPES.get(Arrays.asList(sorted), key -> sorted);
        documents = new Document[slots.length];
        for (int i = 0; i < slots.length; i++) {
            documents[i] = requireNonNull(bySlot.get(slots[i]));
        }
    }

    @Override
    public @Nullable Document get(@Nullable Object key) {
        int index = key instanceof Slot slot ? Arrays.binarySearch(slots, slot) : -1;
        return index < 0 ? null : documents[index];
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public int size() {
        return slots.length;
    }

    @Override
    public Set<Entry<Slot, Document>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<Slot, Document>> iterator() {
                var entries = new ArrayList<Entry<Slot, Document>>(slots.length);
                for (int i = 0; i < slots.length; i++) {
                    entries.add(Map.entry(slots[i], documents[i]));
                }
                return Collections.unmodifiableList(entries).iterator();
            }

            @Override
            public int size() {
                return slots.length;
            }
        };
    }

    FieldValues valuesIn(Slot slot) {
        Document document = get(slot);
        return document == null ? FieldValues.EMPTY : document.values();
    }

    @Nullable
    String firstValue(ItemId field) {
        for (Document document : documents) {
            String value = document.values().get(field);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    int latestVersion(Language language) {
        for (int i = slots.length - 1; i >= 0; i--) {
            if (language.equals(slots[i].language())) {
                return slots[i].version();
            }
        }
        return 0;
    }
}
