package org.pandocms.core.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Document;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;

/** An item before and after a step. Null stands for "not there"; the two always differ. */
public record Change(
        ItemId id, @Nullable StoredItem before, @Nullable StoredItem after) {
    /** One of the item's own values before and after. Null stands for "inherited". */
    public record Value(
            Slot slot,
            ItemId field,
            @Nullable String before,
            @Nullable String after) {}

    /** The item as it is afterwards, or as it last was. */
    public StoredItem item() {
        return after != null ? after : requireNonNull(before);
    }

    /** Whether the item is there afterwards, and is new or has another parent or name. */
    public boolean places() {
        return after != null && (before == null || !before.placement().equals(after.placement()));
    }

    /** The languages in which the item has a version afterwards, and had none. */
    public List<Language> addedLanguages() {
        return after == null
                ? List.of()
                : after.languages().stream()
                        .filter(language -> before == null || before.latestVersion(language) == 0)
                        .toList();
    }

    /** The slots whose documents differ, or that only one side has. */
    public List<Slot> slots() {
        Map<Slot, Document> earlier = before == null ? Map.of() : before.documents();
        Map<Slot, Document> later = after == null ? Map.of() : after.documents();
        var slots = new TreeSet<>(earlier.keySet());
        slots.addAll(later.keySet());
        slots.removeIf(slot -> Objects.equals(earlier.get(slot), later.get(slot)));
        return List.copyOf(slots);
    }

    /** The values that differ. */
    public List<Value> values() {
        var values = new ArrayList<Value>();
        for (Slot slot : slots()) {
            FieldValues earlier = before == null ? FieldValues.EMPTY : before.values(slot);
            FieldValues later = after == null ? FieldValues.EMPTY : after.values(slot);
            var fields = new TreeSet<>(earlier.values().keySet());
            fields.addAll(later.values().keySet());
            for (ItemId field : fields) {
                if (!Objects.equals(earlier.get(field), later.get(field))) {
                    values.add(new Value(slot, field, earlier.get(field), later.get(field)));
                }
            }
        }
        return values;
    }

    /** The documents whose values it may take to tell the two sides apart. Finding them loads none. */
    public Stream<Document> documentsToCompare() {
        if (before == null || after == null || places()) {
            return Stream.empty();
        }
        Map<Slot, Document> later = after.documents();
        return before.documents().entrySet().stream().flatMap(earlier -> {
            Document other = later.get(earlier.getKey());
            return other == null || other.id() == earlier.getValue().id()
                    ? Stream.empty()
                    : Stream.of(earlier.getValue(), other);
        });
    }
}
