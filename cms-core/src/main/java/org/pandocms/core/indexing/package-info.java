/** Keeps Lucene's indexes in step with the two timelines. {@link Indexes} runs them, and {@link Entries} says what an item's entry holds. */
@NullMarked
package org.pandocms.core.indexing;

import org.jspecify.annotations.NullMarked;
