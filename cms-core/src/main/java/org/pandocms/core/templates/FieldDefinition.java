package org.pandocms.core.templates;

import static java.util.Objects.requireNonNullElse;

import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.Hint;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;

/**
 * One field of a template.
 *
 * @param title what authors see: the field's title, or else its name
 * @param fallsBack whether a language without a value takes its fallback language's
 */
public record FieldDefinition(
        ItemId id, String name, String title, FieldKind kind, Scope scope, String defaultValue, boolean fallsBack) {

    public static FieldDefinition of(StoredItem field) {
        Scope scope = Scope.VERSIONED;
        if (field.ownText(SystemFields.FIELD_SHARED).equals("1")) {
            scope = Scope.SHARED;
        } else if (field.ownText(SystemFields.FIELD_UNVERSIONED).equals("1")) {
            scope = Scope.UNVERSIONED;
        }
        String type = field.ownText(SystemFields.FIELD_TYPE);
        String title = requireNonNullElse(
                field.values(Slot.unversioned(Language.ENGLISH)).get(SystemFields.FIELD_TITLE), "");
        return new FieldDefinition(
                field.id(),
                field.name(),
                title.isBlank() ? field.name() : title,
                type.isEmpty() ? FieldKind.TEXT : FieldKind.ofType(type),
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
        return new FieldDefinition(id, name, name, kind, Scope.of(slot), "", false);
    }

    /** Whether it is one of the fields that every item has, such as {@code __Sortorder}. */
    public boolean isStandard() {
        return name.startsWith("__");
    }
}
