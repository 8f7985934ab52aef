package org.pandocms.core.packages;

import java.util.List;
import java.util.function.Supplier;
import org.pandocms.core.item.StoredItem;

/**
 * Items that are installed together.
 *
 * @param hash changes whenever the items do
 * @param items read only when the hash is new, so that an ordinary start costs nothing
 */
public record ItemPackage(String name, String hash, Supplier<List<StoredItem>> items) {}
