package org.pandocms.core.tokens;

import java.util.List;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.fields.Markup;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.reading.FieldValue;

/**
 * What a token stands for.
 *
 * @param type that of the field which the text comes from, or plain text
 */
record Replacement(String text, FieldType<?> type) {
    private static final List<FieldType<?>> MARKUP = List.of(
            FieldTypes.RICH_TEXT,
            FieldTypes.IMAGE,
            FieldTypes.FILE,
            FieldTypes.LINK,
            FieldTypes.LAYOUT,
            FieldTypes.RULES);

    static Replacement of(String text) {
        return new Replacement(text, FieldTypes.TEXT);
    }

    static Replacement of(FieldValue field) {
        return new Replacement(field.value(), field.definition().type());
    }

    /** Text stays text in a value that is markup. A value from a field of the same type is taken as it is. */
    String within(FieldType<?> target) {
        if (target.equals(type)) {
            return text;
        } else if (target.equals(FieldTypes.NAME_VALUES)) {
            return NameValues.encode(text);
        }
        return MARKUP.contains(target) ? Markup.escape(text) : text;
    }
}
