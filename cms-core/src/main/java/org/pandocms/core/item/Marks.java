package org.pandocms.core.item;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Repeats a few of an item's own values in its narrow row, so that sorting and checking rights load no documents.
 *
 * @param sortOrder its {@code __Sortorder}, or null
 * @param secured whether it has a {@code __Security}
 * @param source the item that it is a clone of, or null
 */
public record Marks(
        @Nullable Integer sortOrder,
        boolean secured,
        @Nullable ItemId source) {
    public static final Marks NONE = new Marks(null, false, null);

    private static final List<ItemId> FIELDS =
            List.of(SystemFields.SORT_ORDER, SystemFields.SECURITY, SystemFields.SOURCE_ITEM, SystemFields.SOURCE);

    /** Most items have none, and share one object. */
    public static Marks of(@Nullable Integer sortOrder, boolean secured, @Nullable ItemId source) {
        return sortOrder == null && !secured && source == null ? NONE : new Marks(sortOrder, secured, source);
    }

    static Marks of(DocumentMap documents) {
        String order = documents.valuesIn(Slot.SHARED).get(SystemFields.SORT_ORDER);
        ItemId source = Stream.of(SystemFields.SOURCE_ITEM, SystemFields.SOURCE)
                .flatMap(field -> documents.values().stream()
                        .map(document -> document.values().get(field)))
                .flatMap(value -> SourceAddress.parse(value).stream())
                .map(SourceAddress::item)
                .findFirst()
                .orElse(null);
        return of(
                order == null ? null : parseSortOrder(order),
                documents.firstValue(SystemFields.SECURITY) != null,
                source);
    }

    /** Whether replacing one document by another can change the marks. */
    static boolean differ(FieldValues one, FieldValues other) {
        for (ItemId field : FIELDS) {
            if (!Objects.equals(one.get(field), other.get(field))) {
                return true;
            }
        }
        return false;
    }

    /** As in Sitecore, a value that is no number sorts like 0. */
    public static int parseSortOrder(String value) {
        return !value.isEmpty() && value.strip().matches("-?[0-9]{1,9}") ? Integer.parseInt(value.strip()) : 0;
    }
}
