package org.pandocms.core.store;

import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;

/**
 * One row of the link table: a value of an item refers to something.
 *
 * @param key what the row is found by: the id of the target, or for a path whatever its writer makes of that
 * @param path empty for a link by id
 */
public record LinkEntry(ItemId item, Slot slot, ItemId field, ItemId key, String path) {}
