package org.pandocms.core.versions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.core.templates.FieldDefinition;

/**
 * A field that reads differently in two versions, whatever the values' origins.
 *
 * @param parts the two values cut into what is the same, removed and added
 */
public record FieldDifference(FieldValue from, FieldValue to, List<TextDifference.Part> parts) {
    /** The two may be in different languages. Who saved each, and when, is no difference. */
    public static List<FieldDifference> between(Item from, Item to) {
        var definitions = new LinkedHashMap<ItemId, FieldDefinition>();
        Stream.concat(to.fields().stream(), from.fields().stream())
                .forEach(field -> definitions.putIfAbsent(field.id(), field.definition()));
        definitions.keySet().removeAll(SystemFields.STAMPS);
        definitions.keySet().removeAll(SystemFields.CLONING);
        var differences = new ArrayList<FieldDifference>();
        for (FieldDefinition field : definitions.values()) {
            FieldValue earlier = valueOf(from, field);
            FieldValue later = valueOf(to, field);
            if (!earlier.value().equals(later.value())) {
                differences.add(
                        new FieldDifference(earlier, later, TextDifference.between(earlier.value(), later.value())));
            }
        }
        return differences;
    }

    private static FieldValue valueOf(Item item, FieldDefinition field) {
        return item.field(field.id()).orElseGet(() -> new FieldValue(field, "", Origin.NONE));
    }
}
