/** Optional locks, by which an author keeps others from changing an item. Start at {@link org.pandocms.core.locks.Locks}. */
@NullMarked
package org.pandocms.core.locks;

import org.jspecify.annotations.NullMarked;
