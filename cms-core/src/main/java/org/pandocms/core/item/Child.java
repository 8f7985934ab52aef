package org.pandocms.core.item;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;

/**
 * As much of an item as a list of siblings needs.
 *
 * @param key the {@linkplain Names#key key} of its name, kept so that long lists sort quickly
 */
public record Child(ItemId id, String name, String key, ItemId template, Marks marks) {
    /** By their own sort order and then by name, which is the final order of most lists. */
    public static final Comparator<Child> ORDER = Comparator.comparingInt(
                    (Child child) -> requireNonNullElse(child.marks().sortOrder(), 0))
            .thenComparing(Child::key)
            .thenComparing(Child::id);

    public Child(ItemId id, String name, ItemId template, Marks marks) {
        this(id, name, Names.key(name), template, marks);
    }

    /** Whether it is one of the folders that a bucket files its items in. */
    public boolean isBucketFolder() {
        return template.equals(SystemIds.BUCKET_FOLDER_TEMPLATE);
    }
}
