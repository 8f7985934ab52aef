package org.pandocms.core.reading;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
 * then its fallback languages, then standard values, then the field's default.
 */
final class FieldResolver {
    private final Definitions definitions;
    private final StoredItem item;
    private final Language language;
    private final int version;
    private @Nullable List<FieldDefinition> undefinedFields;

    FieldResolver(Definitions definitions, StoredItem item, Language language, int version) {
        this.definitions = definitions;
        this.item = item;
        this.language = language;
        this.version = version;
    }

    Template template() {
        return definitions.templates().get(item.template());
    }

    /** The language whose version stands in for a missing one, by item fallback. */
    Optional<Language> standIn() {
        if (version > 0
                || !definitions
                        .templates()
                        .sharedValue(item, SystemFields.ITEM_FALLBACK)
                        .equals("1")) {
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
        if (own != null) {
            return new FieldValue(field, own, Origin.OWN);
        }
        List<Language> fallbacks = fallbacks(field);
        String translated = firstIn(fallbacks, item, field);
        if (translated != null) {
            return new FieldValue(field, translated, Origin.FALLBACK);
        }
        String standard = standardValues(field, fallbacks).findFirst().orElse(null);
        if (standard != null) {
            return new FieldValue(field, standard, Origin.STANDARD);
        }
        return new FieldValue(
                field, field.defaultValue(), field.defaultValue().isEmpty() ? Origin.NONE : Origin.STANDARD);
    }

    List<String> standardValues(FieldDefinition field) {
        return standardValues(field, fallbacks(field)).toList();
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
            FieldValues values = item.values(slot);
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
                : standIn().stream().toList();
    }

    private Stream<String> standardValues(FieldDefinition field, List<Language> fallbacks) {
        List<Language> languages =
                Stream.concat(Stream.of(language), fallbacks.stream()).toList();
        return template().standardValues().stream()
                .filter(standard -> !standard.id().equals(item.id()))
                .flatMap(standard -> Stream.ofNullable(firstIn(languages, standard, field)));
    }

    private static @Nullable String firstIn(List<Language> languages, StoredItem source, FieldDefinition field) {
        for (Language each : languages) {
            String value = stored(source, field, each, source.latestVersion(each));
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    /** Looks where the template says first. Files sometimes store a value at another level. */
    private static @Nullable String stored(StoredItem source, FieldDefinition field, Language language, int version) {
        String value = source.values(field.scope().slot(language, version)).get(field.id());
        for (Scope other : List.of(Scope.VERSIONED, Scope.UNVERSIONED, Scope.SHARED)) {
            if (value == null && other != field.scope()) {
                value = source.values(other.slot(language, version)).get(field.id());
            }
        }
        return value;
    }
}
