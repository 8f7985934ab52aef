package org.pandocms.core.item;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An item as it is stored: all its languages and versions, with its own values only and no rights applied.
 *
 * @param sortOrder repeats the item's own {@code __Sortorder}, so that siblings sort without loading their documents
 */
public record StoredItem(
        ItemId id,
        Placement placement,
        ItemId template,
        Provenance provenance,
        @Nullable Integer sortOrder,
        SortedMap<Slot, Document> documents) {

    public StoredItem {
        documents = Collections.unmodifiableSortedMap(new TreeMap<>(documents));
    }

    /** An item with no values and no versions. */
    public static StoredItem blank(ItemId id, @Nullable ItemId parent, String name, ItemId template) {
        return new StoredItem(id, new Placement(parent, name), template, Provenance.NONE, null, new TreeMap<>());
    }

    public @Nullable ItemId parent() {
        return placement.parent();
    }

    public String name() {
        return placement.name();
    }

    /** Whether it stands in for a parent that an import lacked. */
    public boolean isMadeUp() {
        return template.equals(SystemIds.MADE_UP_TEMPLATE);
    }

    public boolean isPackaged() {
        return provenance.packageName() != null;
    }

    public FieldValues values(Slot slot) {
        Document document = documents.get(slot);
        return document == null ? FieldValues.EMPTY : document.values();
    }

    /**
     * The item's own value for a field that doesn't vary by language, or null. Files sometimes store such a value in
     * a version, so all documents are searched.
     */
    public @Nullable String ownValue(ItemId field) {
        for (Document document : documents.values()) {
            String value = document.values().get(field);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    /** Like {@link #ownValue}, but stripped, and empty if there is none. */
    public String ownText(ItemId field) {
        return requireNonNullElse(ownValue(field), "").strip();
    }

    /** The languages in which the item has a version. */
    public List<Language> languages() {
        return documents.keySet().stream()
                .filter(Slot::isVersion)
                .map(slot -> requireNonNull(slot.language()))
                .distinct()
                .toList();
    }

    /** The version numbers in a language, lowest first. */
    public List<Integer> versions(Language language) {
        return documents.keySet().stream()
                .filter(slot -> slot.isVersion() && language.equals(slot.language()))
                .map(Slot::version)
                .toList();
    }

    /** The highest version number in a language, or 0. */
    public int latestVersion(Language language) {
        SortedMap<Slot, Document> versions =
                documents.subMap(new Slot(language, 1), new Slot(language, Integer.MAX_VALUE));
        return versions.isEmpty() ? 0 : versions.lastKey().version();
    }

    /** Replaces one document. Equal values keep the stored document; a version exists even with no values. */
    public StoredItem with(Slot slot, FieldValues values) {
        boolean keep = slot.isVersion() || !values.values().isEmpty();
        if (documents.containsKey(slot) ? values(slot).equals(values) : !keep) {
            return this;
        }
        var changed = new TreeMap<>(documents);
        if (keep) {
            changed.put(slot, Document.unsaved(values));
        } else {
            changed.remove(slot);
        }
        Integer order = sortOrder;
        if (slot.equals(Slot.SHARED)) {
            order = Optional.ofNullable(values.get(SystemFields.SORT_ORDER))
                    .map(StoredItem::parseSortOrder)
                    .orElse(null);
        }
        return new StoredItem(id, placement, template, provenance, order, changed);
    }

    /** Sets one value, or removes it if it is null. */
    public StoredItem with(Slot slot, ItemId field, @Nullable String value) {
        return value == null && values(slot).get(field) == null
                ? this
                : with(slot, values(slot).with(field, value));
    }

    /** The item without some of its documents. */
    public StoredItem without(Predicate<Slot> unwanted) {
        var kept = new TreeMap<>(documents);
        kept.keySet().removeIf(unwanted);
        return withDocuments(kept);
    }

    /** For swapping in stored documents. The shared values must stay the same. */
    public StoredItem withDocuments(SortedMap<Slot, Document> newDocuments) {
        return new StoredItem(id, placement, template, provenance, sortOrder, newDocuments);
    }

    public StoredItem placedAt(@Nullable ItemId newParent, String newName) {
        return new StoredItem(id, new Placement(newParent, newName), template, provenance, sortOrder, documents);
    }

    public StoredItem withTemplate(ItemId newTemplate) {
        return new StoredItem(id, placement, newTemplate, provenance, sortOrder, documents);
    }

    public StoredItem withProvenance(Provenance newProvenance) {
        return new StoredItem(id, placement, template, newProvenance, sortOrder, documents);
    }

    public Child asChild() {
        return new Child(id, name(), template, sortOrder);
    }

    /** As in Sitecore, a value that is no number sorts like 0. */
    public static int parseSortOrder(String value) {
        return !value.isEmpty() && value.strip().matches("-?[0-9]{1,9}") ? Integer.parseInt(value.strip()) : 0;
    }
}
