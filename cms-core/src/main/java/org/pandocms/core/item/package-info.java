/** The kernel's values: ids, paths, stored items and refusals. Start at {@code StoredItem} and {@code Tree}. */
@NullMarked
package org.pandocms.core.item;

import org.jspecify.annotations.NullMarked;
