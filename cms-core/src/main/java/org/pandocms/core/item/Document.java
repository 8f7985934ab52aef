package org.pandocms.core.item;

import java.lang.ref.WeakReference;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Field values that never change. Once stored they have an id, load on demand, and are shared by both timelines. */
public final class Document {
    /** One read in this many goes to the source, so that its cache still learns which documents are in use. */
    private static final int SAMPLE = 256;

    private final long id;
    private final LongFunction<FieldValues> source;

    /** Weak, so that the source's cache alone decides what stays in memory. Threads may race for it harmlessly. */
    private @Nullable WeakReference<FieldValues> recent;

    private Document(long id, LongFunction<FieldValues> source) {
        this.id = id;
        this.source = source;
    }

    public static Document unsaved(FieldValues values) {
        return new Document(0, unused -> values);
    }

    public static Document stored(long id, LongFunction<FieldValues> loader) {
        return new Document(id, loader);
    }

    /** For one whose values the source has just been given. */
    public static Document stored(long id, LongFunction<FieldValues> loader, FieldValues values) {
        var document = new Document(id, loader);
        document.recent = new WeakReference<>(values);
        return document;
    }

    public long id() {
        return id;
    }

    public boolean isStored() {
        return id != 0;
    }

    public FieldValues values() {
        if (!isStored()) {
            return source.apply(id);
        }
        WeakReference<FieldValues> known = recent;
        FieldValues values = known == null ? null : known.get();
        if (values != null && ThreadLocalRandom.current().nextInt(SAMPLE) != 0) {
            return values;
        }
        FieldValues loaded = source.apply(id);
        if (values == null) {
            recent = new WeakReference<>(loaded);
        }
        return loaded;
    }

    /** Two documents are equal if their values are. The ids only save loading them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Document that && ((isStored() && id == that.id) || values().equals(that.values()));
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return values().values().toString();
    }
}
