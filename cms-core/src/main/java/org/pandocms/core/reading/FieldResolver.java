package org.pandocms.core.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Scope;
import org.pandocms.core.templates.Template;

/**
 * Finds the values of one item in one language and version. It looks at the item's own value (an empty one counts),
 * then its clone source's, then its fallback languages, then standard values, then the field's default.
 */
final class FieldResolver {
    private final Definitions definitions;
    private final StoredItem item;
    private final Language language;
    private final int version;
    private @Nullable Template template;
    private @Nullable List<FieldDefinition> undefinedFields;

    FieldResolver(Definitions definitions, StoredItem item, Language language, int version) {
        this.definitions = definitions;
        this.item = item;
        this.language = language;
        this.version = version;
    }

    Template template() {
        if (template == null) {
            template = definitions.templates().get(item.template());
        }
        return template;
    }

    /** The language whose version stands in for a missing one, by item fallback. */
    Optional<Language> standIn() {
        if (version > 0 || !definitions.templates().isOn(item, SystemFields.ITEM_FALLBACK)) {
            return Optional.empty();
        }
        return nearestFallback();
    }

    Optional<Language> nearestFallback() {
        return definitions.languages().fallbacksOf(language).stream()
                .filter(other -> item.latestVersion(other) > 0)
                .findFirst();
    }

    FieldValue resolve(FieldDefinition field) {
        String own = stored(item, field, language, version);
        return own != null ? new FieldValue(field, own, Origin.OWN) : inherited(field);
    }

    FieldValue inherited(FieldDefinition field) {
        String cloned = cloned(field, language, version);
        if (cloned != null) {
            return new FieldValue(field, cloned, Origin.CLONE);
        }
        List<Language> fallbacks = fallbacks(field);
        for (Language other : fallbacks) {
            String translated = stored(item, field, other, item.latestVersion(other));
            translated = translated != null ? translated : cloned(field, other, item.latestVersion(other));
            if (translated != null) {
                return new FieldValue(field, translated, Origin.FALLBACK);
            }
        }
        for (StoredItem standardValues : template().standardValues()) {
            String standard = standardIn(standardValues, field, fallbacks);
            if (standard != null) {
                return new FieldValue(field, standard, Origin.STANDARD);
            }
        }
        return new FieldValue(
                field, field.defaultValue(), field.defaultValue().isEmpty() ? Origin.NONE : Origin.STANDARD);
    }

    List<String> standardValues(FieldDefinition field) {
        List<Language> fallbacks = fallbacks(field);
        var values = new ArrayList<String>();
        for (StoredItem standardValues : template().standardValues()) {
            String value = standardIn(standardValues, field, fallbacks);
            if (value != null) {
                values.add(value);
            }
        }
        return values;
    }

    /** The stored values that the template has no field for, as an incomplete import leaves them. */
    List<FieldDefinition> undefinedFields() {
        // Kept, because on such an item every lookup by name comes here.
        if (undefinedFields == null) {
            undefinedFields = findUndefinedFields();
        }
        return undefinedFields;
    }

    private List<FieldDefinition> findUndefinedFields() {
        Language shown = standIn().orElse(language);
        int shownVersion = shown.equals(language) ? version : item.latestVersion(shown);
        var found = new TreeMap<ItemId, FieldDefinition>();
        for (Slot slot : List.of(new Slot(shown, shownVersion), Slot.unversioned(shown), Slot.SHARED)) {
            FieldValues values = item.source() == null
                    ? item.valuesForUndefinedFields(slot)
                    : new Inherited(definitions.tree()).values(item, slot);
            values.values().keySet().stream()
                    .filter(id -> template().field(id).isEmpty())
                    .forEach(id -> found.computeIfAbsent(
                            id, key -> definedElsewhere(id).orElseGet(() -> FieldDefinition.guess(id, slot, values))));
        }
        return List.copyOf(found.values());
    }

    /** A missing template may have inherited a field that Pando knows, as those of films and zips inherit Blob. */
    private Optional<FieldDefinition> definedElsewhere(ItemId field) {
        return definitions
                .tree()
                .item(field)
                .filter(found -> found.template().equals(SystemIds.FIELD_TEMPLATE))
                .map(FieldDefinition::of);
    }

    private List<Language> fallbacks(FieldDefinition field) {
        if (field.scope() == Scope.SHARED) {
            return List.of();
        }
        return field.fallsBack()
                ? definitions.languages().fallbacksOf(language)
                : standIn().map(List::of).orElse(List.of());
    }

    private @Nullable String standardIn(StoredItem standardValues, FieldDefinition field, List<Language> fallbacks) {
        if (standardValues.id().equals(item.id())) {
            return null;
        }
        String value = stored(standardValues, field, language, standardValues.latestVersion(language));
        for (int i = 0; value == null && i < fallbacks.size(); i++) {
            value = stored(standardValues, field, fallbacks.get(i), standardValues.latestVersion(fallbacks.get(i)));
        }
        return value;
    }

    private @Nullable String cloned(FieldDefinition field, Language in, int number) {
        if (item.source() == null) {
            return null;
        }
        var inherited = new Inherited(definitions.tree());
        String value = null;
        for (int i = 0; value == null && i < Scope.COUNT; i++) {
            value = inherited.value(item, field.scope().toLookIn(i).slot(in, number), field.id());
        }
        return value;
    }

    private static @Nullable String stored(StoredItem source, FieldDefinition field, Language language, int version) {
        String value = null;
        for (int i = 0; value == null && i < Scope.COUNT; i++) {
            value = source.value(field.scope().toLookIn(i).slot(language, version), field.id());
        }
        return value;
    }
}
