package org.pandocms.web.views;

import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.api.SiteItem;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.sites.Links;

/** Turns raw values into what {@link SiteItem#value} promises. */
final class TypedValues {
    private TypedValues() {}

    static @Nullable Object of(FieldValue field, PageContext context) {
        String raw = field.value();
        Links links = context.links();
        FieldType<?> type = field.definition().type();
        if (field.kind() == FieldKind.CHECKBOX) {
            return raw.strip().equals("1");
        } else if (field.kind() == FieldKind.LIST) {
            return links.targetsOf(field).map(context::view).toList();
        } else if (raw.isBlank()) {
            return null;
        }
        return switch (field.kind()) {
            case DATE ->
                RawDates.parseReal(raw).map(time -> time.atZone(ZoneOffset.UTC)).orElse(null);
            case REFERENCE ->
                links.targetsOf(field).findFirst().map(context::view).orElse(null);
            case IMAGE, FILE, LINK -> links.to(ElementValue.parse(raw)).orElse(null);
            case NUMBER, OTHER -> FieldTypes.objection(type, raw).isPresent() ? null : type.read(raw);
            default -> raw;
        };
    }
}
