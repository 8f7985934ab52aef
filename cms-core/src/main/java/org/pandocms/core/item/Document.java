package org.pandocms.core.item;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Field values that never change. Once stored they have an id, load on demand, and are shared by both timelines. */
public final class Document {
    private final long id;
    private final LongFunction<FieldValues> source;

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

    public long id() {
        return id;
    }

    public boolean isStored() {
        return id != 0;
    }

    public FieldValues values() {
        return source.apply(id);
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
