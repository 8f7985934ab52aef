/** Holds today's rights against an index, so that a search meets only what its user may read. Start with {@link Clearances}. */
@NullMarked
package org.pandocms.core.clearance;

import org.jspecify.annotations.NullMarked;
