package org.pandocms.core.reading;

import java.util.Optional;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.templates.FieldDefinition;

/** The raw value of one field of one item, and where it comes from. */
public record FieldValue(FieldDefinition definition, String value, Origin origin) {
    public ItemId id() {
        return definition.id();
    }

    public String name() {
        return definition.name();
    }

    public FieldKind kind() {
        return definition.kind();
    }

    /**
     * The value as its field's type reads it. Empty if it is empty, or if the type can't hold it, as after an import.
     *
     * @throws IllegalArgumentException if the field is of another type
     */
    public <T> Optional<T> as(FieldType<T> type) {
        if (!definition.type().getClass().equals(type.getClass())
                || !definition.type().names().equals(type.names())) {
            throw new IllegalArgumentException(name() + " is a field of the type " + definition.typeName());
        }
        return value.isEmpty() || FieldTypes.objection(type, value).isPresent()
                ? Optional.empty()
                : Optional.of(type.read(value));
    }
}
