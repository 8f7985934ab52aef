package org.pandocms.core.store;

import java.util.Optional;
import org.pandocms.core.item.StoredItem;

/** What one row says: the item as it has been since a step. A removed item is kept as it last was. */
record ItemState(long rowId, long since, boolean removed, StoredItem item) {
    Optional<StoredItem> present() {
        return removed ? Optional.empty() : Optional.of(item);
    }
}
