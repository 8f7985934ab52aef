package org.pandocms.core.item;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An item as it is stored: all its languages and versions, with its own values only and no rights applied. */
public record StoredItem(
        ItemId id, Placement placement, ItemId template, Provenance provenance, Marks marks, DocumentMap documents) {
    /** An item with no values and no versions. */
    public static StoredItem blank(ItemId id, @Nullable ItemId parent, String name, ItemId template) {
        return new StoredItem(
                id, new Placement(parent, name), template, Provenance.NONE, Marks.NONE, DocumentMap.EMPTY);
    }

    /** The item that this is a clone of, or null. */
    public @Nullable ItemId source() {
        return marks.source();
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

    /** Whether it is one of the folders that a bucket files its items in. */
    public boolean isBucketFolder() {
        return template.equals(SystemIds.BUCKET_FOLDER_TEMPLATE);
    }

    public boolean isPackaged() {
        return provenance.packageName() != null;
    }

    public FieldValues values(Slot slot) {
        return documents.valuesIn(slot);
    }

    /** One value, or null. A cached page that asks this way outlives changes to the item's other fields. */
    public @Nullable String value(Slot slot, ItemId field) {
        return documents.value(slot, field);
    }

    /** Like {@link #values}, for a caller that looks only at those that the item's template doesn't define. */
    public FieldValues valuesForUndefinedFields(Slot slot) {
        return documents.valuesForUndefinedFields(slot);
    }

    /** The same item, which tells the watcher of each look at its values. */
    public StoredItem watchedBy(Watcher watcher) {
        return new StoredItem(id, placement, template, provenance, marks, documents.watchedBy(watcher));
    }

    /**
     * The item's own value for a field that doesn't vary by language, or null. Files sometimes store such a value in
     * a version, so all documents are searched.
     */
    public @Nullable String ownValue(ItemId field) {
        return !marks.secured() && field.equals(SystemFields.SECURITY) ? null : documents.firstValue(field);
    }

    /** Like {@link #ownValue}, but stripped, and empty if there is none. */
    public String ownText(ItemId field) {
        return requireNonNullElse(ownValue(field), "").strip();
    }

    /** The languages in which the item has a version. */
    public List<Language> languages() {
        return documents
                .versionSlots()
                .map(slot -> requireNonNull(slot.language()))
                .distinct()
                .toList();
    }

    /** The version numbers in a language, lowest first. */
    public List<Integer> versions(Language language) {
        return documents
                .versionSlots()
                .filter(slot -> language.equals(slot.language()))
                .map(Slot::version)
                .toList();
    }

    /** The highest version number in a language, or 0. */
    public int latestVersion(Language language) {
        return documents.latestVersion(language);
    }

    /** The slot of the highest version in a language. It is no version if there is none. */
    public Slot latestSlot(Language language) {
        return new Slot(language, latestVersion(language));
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
        var all = new DocumentMap(changed);
        return new StoredItem(
                id, placement, template, provenance, Marks.differ(values(slot), values) ? Marks.of(all) : marks, all);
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
        if (!kept.keySet().removeIf(unwanted)) {
            return this;
        }
        return marks.equals(Marks.NONE) ? withSameValuesIn(kept) : withDocuments(kept);
    }

    /** Replaces all documents. */
    public StoredItem withDocuments(Map<Slot, Document> newDocuments) {
        var all = new DocumentMap(newDocuments);
        return new StoredItem(id, placement, template, provenance, Marks.of(all), all);
    }

    /** For swapping in stored documents without loading them. */
    public StoredItem withSameValuesIn(Map<Slot, Document> newDocuments) {
        return new StoredItem(id, placement, template, provenance, marks, new DocumentMap(newDocuments));
    }

    /** Changes each value. Documents in which none changes stay as they are, and so stay shared with other items. */
    public StoredItem withEachValue(BiFunction<ItemId, String, @Nullable String> change) {
        StoredItem result = this;
        for (Slot slot : documents.keySet()) {
            FieldValues values = values(slot);
            for (Map.Entry<ItemId, String> value : values(slot).values().entrySet()) {
                String changed = change.apply(value.getKey(), value.getValue());
                values = value.getValue().equals(changed) ? values : values.with(value.getKey(), changed);
            }
            result = result.with(slot, values);
        }
        return result;
    }

    /** The item without these fields, at whatever level they are stored. */
    public StoredItem withoutFields(Collection<ItemId> fields) {
        return withEachValue((field, value) -> fields.contains(field) ? null : value);
    }

    /** The same values as another item, in a place of its own. It belongs to no package. */
    public StoredItem copiedTo(ItemId newId, ItemId newParent, String newName) {
        return new StoredItem(
                newId,
                new Placement(newParent, newName),
                template,
                Provenance.NONE.withBranch(provenance.branch()),
                marks,
                documents);
    }

    public StoredItem placedAt(@Nullable ItemId newParent, String newName) {
        return new StoredItem(id, new Placement(newParent, newName), template, provenance, marks, documents);
    }

    public StoredItem withTemplate(ItemId newTemplate) {
        return new StoredItem(id, placement, newTemplate, provenance, marks, documents);
    }

    public StoredItem withProvenance(Provenance newProvenance) {
        return new StoredItem(id, placement, template, newProvenance, marks, documents);
    }

    public Child asChild() {
        return new Child(id, name(), template, marks);
    }
}
