package org.pandocms.core.fieldtypes;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.ItemId;

/** A droplink or a droptree: the id of one item. */
final class ReferenceType implements FieldType<ItemId> {
    @Override
    public List<String> names() {
        return FieldKind.REFERENCE.typeNames();
    }

    @Override
    public ItemId read(String raw) {
        return ItemId.parse(raw).orElseThrow(() -> new IllegalArgumentException("is not the id or path of an item"));
    }

    @Override
    public String write(ItemId value) {
        return value.braced();
    }

    /** Imports sometimes hold a path here. */
    @Override
    public String replaceLinks(String raw, UnaryOperator<String> replacement) {
        return raw.startsWith("/") ? replacement.apply(raw) : ListType.replaceIds(raw, replacement);
    }
}
