package org.pandocms.core.item;

import org.jspecify.annotations.Nullable;

/**
 * Where an item stands in the tree. It names the parent and not the path, so a move changes one item.
 *
 * @param parent null for the root alone
 */
public record Placement(@Nullable ItemId parent, String name) {}
