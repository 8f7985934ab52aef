/** The two timelines in a database, and the caches in front of them. Start at {@code Store}. */
@NullMarked
package org.pandocms.core.store;

import org.jspecify.annotations.NullMarked;
