package org.pandocms.core.editing;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.SecurityRules;
import org.pandocms.core.templates.Templates;

/** Turns what an author gives for a field into the raw value to store, or refuses it. */
public final class TypedValue {
    private static final Pattern BROKEN_TEXT = Pattern.compile("[\\x00\\p{Cs}]");

    private TypedValue() {}

    public static String accept(Item item, FieldValue field, String typed) {
        if (typed.length() > FieldValues.MAX_VALUE_LENGTH) {
            throw new EditRefusal.ValueTooLong(field.name(), FieldValues.MAX_VALUE_LENGTH).exception();
        }
        if (BROKEN_TEXT.matcher(typed).find()) {
            throw new EditRefusal.InvalidValue(field.name(), "has a null character or half of a surrogate pair")
                    .exception();
        }
        if (field.id().equals(SystemFields.SECURITY)
                && SecurityRules.objection(field.value()).isEmpty()) {
            SecurityRules.objection(typed).ifPresent(fault -> {
                throw new EditRefusal.InvalidValue(field.name(), fault).exception();
            });
        }
        FieldType<?> type = field.definition().type();
        try {
            return typed.isEmpty() ? typed : type.accept(withIds(item.reader(), type, typed), field.value());
        } catch (IllegalArgumentException refused) {
            // What a token will give can't be judged yet.
            if (typed.contains("$")
                    && Templates.isPattern(item.reader().definitions().tree(), item.stored())) {
                return typed;
            }
            throw new EditRefusal.InvalidValue(
                            field.name(), requireNonNullElse(refused.getMessage(), "is not of the field's type"))
                    .exception();
        }
    }

    /** Where a field holds ids, authors may give paths. */
    private static String withIds(ContentReader reader, FieldType<?> type, String typed) {
        if (!typed.contains("/") || !(type.equals(FieldTypes.REFERENCE) || type.equals(FieldTypes.LIST))) {
            return typed;
        }
        return Arrays.stream(typed.split("\\|", -1))
                .map(part -> !part.strip().startsWith("/")
                        ? part
                        : reader.find(part)
                                .orElseThrow(() -> new IllegalArgumentException(
                                        "names " + Refusal.quote(part) + ", which does not exist"))
                                .id()
                                .braced())
                .collect(Collectors.joining("|"));
    }
}
