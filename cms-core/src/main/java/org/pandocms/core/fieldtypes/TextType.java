package org.pandocms.core.fieldtypes;

import org.pandocms.core.api.FieldType;

/** A type whose value in Java is its raw value. */
interface TextType extends FieldType<String> {
    @Override
    default String read(String raw) {
        return raw;
    }

    @Override
    default String write(String value) {
        return value;
    }
}
