package org.pandocms.core.importing;

import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.StoredItem;

/** An item on its way in, with the file and the path that it came from. */
record Incoming(String fileName, ItemPath path, StoredItem item) {}
