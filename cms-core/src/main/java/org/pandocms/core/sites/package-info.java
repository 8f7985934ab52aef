/** Sites, which are items, and the way from an address to a page and back. Start at {@code Sites}. */
@NullMarked
package org.pandocms.core.sites;

import org.jspecify.annotations.NullMarked;
