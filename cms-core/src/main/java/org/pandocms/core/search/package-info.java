/** Searches the indexes as a user. Build {@link Criteria}, and give them to {@link Search}. */
@NullMarked
package org.pandocms.core.search;

import org.jspecify.annotations.NullMarked;
