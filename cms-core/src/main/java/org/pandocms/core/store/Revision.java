package org.pandocms.core.store;

import org.pandocms.core.item.StoredItem;

/** An item as one step left it. A removed item is given as it last was. */
public record Revision(long step, boolean removed, StoredItem item) {}
