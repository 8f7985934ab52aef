package org.pandocms.core.fieldtypes;

import java.util.List;
import org.pandocms.core.api.FieldType;

/** An extension's field type, which the tests' service file names. */
public final class ColourType implements FieldType<Integer> {
    @Override
    public List<String> names() {
        return List.of("Colour");
    }

    @Override
    public Integer read(String raw) {
        if (!raw.matches("#\\p{XDigit}{6}")) {
            throw new IllegalArgumentException("is not a colour such as #33aa00");
        }
        return Integer.parseInt(raw.substring(1), 16);
    }

    @Override
    public String write(Integer value) {
        return "#%06x".formatted(value);
    }
}
