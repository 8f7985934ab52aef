package org.pandocms.core.item;

import org.jspecify.annotations.Nullable;

/** As much of an item as a list of siblings needs. The sort order is null if the item has none of its own. */
public record Child(
        ItemId id, String name, ItemId template, @Nullable Integer sortOrder) {}
