package org.pandocms.core.pages;

import java.util.Objects;
import java.util.Set;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;

/** Mixes earlier values with those of today that must not go back. */
final class Kept {
    private Kept() {}

    /** The earlier values, with some fields as they are today, which may be without a value. */
    static FieldValues over(FieldValues earlier, FieldValues today, Set<ItemId> fields) {
        FieldValues result = earlier;
        for (ItemId field : fields) {
            if (!Objects.equals(earlier.get(field), today.get(field))) {
                result = result.with(field, today.get(field));
            }
        }
        return result;
    }
}
