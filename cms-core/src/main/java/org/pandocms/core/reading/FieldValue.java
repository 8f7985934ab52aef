package org.pandocms.core.reading;

import org.pandocms.core.fields.FieldKind;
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
}
