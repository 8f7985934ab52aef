package org.pandocms.core.modelling;

import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Slot;

/** A value that a change of its field would take from an item. It stays in the item's history. */
public record Loss(ItemId item, ItemPath path, Slot slot, String value) {}
