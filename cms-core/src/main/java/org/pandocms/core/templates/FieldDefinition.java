package org.pandocms.core.templates;

import static java.util.Objects.requireNonNullElse;

import org.pandocms.core.api.FieldType;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.Hint;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;

/**
 * One field of a template.
 *
 * @param title what authors see: the field's title, or else its name
 * @param typeName as the template spells it; empty if it doesn't say
 * @param source where the items to choose from are
 * @param fallsBack whether a language without a value takes its fallback language's
 */
public record FieldDefinition(
        ItemId id,
        String name,
        String title,
        String typeName,
        FieldType<?> type,
        FieldKind kind,
        String source,
        Scope scope,
        String defaultValue,
        boolean fallsBack) {

    public static FieldDefinition of(StoredItem field) {
        Scope scope = Scope.VERSIONED;
        if (field.ownText(SystemFields.FIELD_SHARED).equals("1")) {
            scope = Scope.SHARED;
        } else if (field.ownText(SystemFields.FIELD_UNVERSIONED).equals("1")) {
            scope = Scope.UNVERSIONED;
        }
        String type = field.ownText(SystemFields.FIELD_TYPE);
        String title =
                requireNonNullElse(field.value(Slot.unversioned(Language.ENGLISH), SystemFields.FIELD_TITLE), "");
        return new FieldDefinition(
                field.id(),
                field.name(),
                title.isBlank() ? field.name() : title,
                type,
                FieldTypes.named(type),
                type.isEmpty() ? FieldKind.TEXT : FieldKind.ofType(type),
                field.ownText(SystemFields.FIELD_SOURCE),
                scope,
                requireNonNullElse(field.ownValue(SystemFields.FIELD_DEFAULT), ""),
                field.ownText(SystemFields.FIELD_FALLBACK).equals("1"));
    }

    /** Stands in for a field that no template defines, going by where its value is stored and what its file said. */
    public static FieldDefinition guess(ItemId id, Slot slot, FieldValues values) {
        Hint hint = values.hints().getOrDefault(id, new Hint("", "", ""));
        String name = hint.name().isEmpty() ? id.toString() : hint.name();
        FieldKind kind = hint.type().isEmpty()
                ? FieldKind.guess(requireNonNullElse(values.get(id), ""))
                : FieldKind.ofType(hint.type());
        // A guess is no ground for refusing a value, but what is shown as HTML must be cleaned as such.
        FieldType<?> type = kind == FieldKind.RICH_TEXT ? FieldTypes.RICH_TEXT : FieldTypes.UNKNOWN;
        return new FieldDefinition(id, name, name, hint.type(), type, kind, "", Scope.of(slot), "", false);
    }

    /** The name of a stored value's field: as it is defined or last was, or as the item's file said, or else its id. */
    public static String nameOf(Tree tree, StoredItem holder, Slot slot, ItemId field) {
        return tree.lastKnown(field)
                .map(StoredItem::name)
                .orElseGet(() -> guess(field, slot, holder.values(slot)).name());
    }

    /** Whether it is one of the fields that every item has, such as {@code __Sortorder}. */
    public boolean isStandard() {
        return name.startsWith("__");
    }
}
