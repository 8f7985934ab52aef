package org.pandocms.core.store;

import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;

/** An item before and after a step. Null stands for "not there"; the two always differ. */
public record Change(
        ItemId id, @Nullable StoredItem before, @Nullable StoredItem after) {}
