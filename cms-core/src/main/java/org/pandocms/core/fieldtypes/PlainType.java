package org.pandocms.core.fieldtypes;

import java.util.List;
import java.util.function.Function;
import org.pandocms.core.api.FieldType;

/** A type whose values link to nothing. */
record PlainType<T>(List<String> names, Function<String, T> reader, Function<T, String> writer)
        implements FieldType<T> {
    static PlainType<String> text(String... names) {
        return new PlainType<>(List.of(names), raw -> raw, text -> text);
    }

    @Override
    public T read(String raw) {
        return reader.apply(raw);
    }

    @Override
    public String write(T value) {
        return writer.apply(value);
    }
}
