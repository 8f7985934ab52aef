package org.pandocms.core.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.reading.FieldValue;

/** Remembers what was parsed from raw values, since shared and inherited ones recur in every language and item. */
final class PerValue<T> {
    private static final long MAX_CHARACTERS = 4_000_000;
    private static final int ENTRY_COST = 50;

    private record Key(FieldType<?> type, String raw) {}

    private final BiFunction<FieldType<?>, String, T> parser;
    private final Map<Key, T> known = new HashMap<>();
    private long characters;

    PerValue(BiFunction<FieldType<?>, String, T> parser) {
        this.parser = parser;
    }

    T of(FieldValue field) {
        if (characters > MAX_CHARACTERS) {
            known.clear();
            characters = 0;
        }
        return known.computeIfAbsent(new Key(field.definition().type(), field.value()), key -> {
            characters += ENTRY_COST + key.raw().length();
            return parser.apply(key.type(), key.raw());
        });
    }
}
