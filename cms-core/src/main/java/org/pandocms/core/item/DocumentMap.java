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
import java.util.stream.Stream;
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
    private final @Nullable Watcher watcher;

    private DocumentMap(DocumentMap original, Watcher watcher) {
        this.slots = original.slots;
        this.documents = original.documents;
        this.watcher = watcher;
    }

    public DocumentMap(Map<Slot, Document> bySlot) {
        Slot[] sorted = bySlot.keySet().toArray(new Slot[0]);
        Arrays.sort(sorted);
        slots = SHAPES.get(Arrays.asList(sorted), key -> sorted);
        watcher = null;
        documents = new Document[slots.length];
        for (int i = 0; i < slots.length; i++) {
            documents[i] = requireNonNull(bySlot.get(slots[i]));
        }
    }

    @Override
    public @Nullable Document get(@Nullable Object key) {
        if (watcher != null) {
            watcher.everything();
        }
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
        if (watcher != null) {
            watcher.everything();
        }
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

    DocumentMap watchedBy(Watcher newWatcher) {
        return new DocumentMap(this, newWatcher);
    }

    FieldValues valuesIn(Slot slot) {
        if (watcher != null) {
            watcher.everything();
        }
        return unwatched(slot);
    }

    FieldValues valuesForUndefinedFields(Slot slot) {
        if (watcher != null) {
            watcher.undefinedFields();
        }
        return unwatched(slot);
    }

    @Nullable
    String value(Slot slot, ItemId field) {
        if (watcher != null) {
            watcher.field(slot.language(), field);
        }
        return unwatched(slot).get(field);
    }

    private FieldValues unwatched(Slot slot) {
        int index = Arrays.binarySearch(slots, slot);
        return index < 0 ? FieldValues.EMPTY : documents[index].values();
    }

    Stream<Slot> versionSlots() {
        if (watcher != null) {
            watcher.versions();
        }
        return Arrays.stream(slots).filter(Slot::isVersion);
    }

    @Nullable
    String firstValue(ItemId field) {
        if (watcher != null) {
            watcher.fieldAnywhere(field);
        }
        for (Document document : documents) {
            String value = document.values().get(field);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    int latestVersion(Language language) {
        if (watcher != null) {
            watcher.version(language);
        }
        for (int i = slots.length - 1; i >= 0; i--) {
            if (language.equals(slots[i].language())) {
                return slots[i].version();
            }
        }
        return 0;
    }
}
