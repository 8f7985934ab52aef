/** How the names of items become the segments of an address, and back. */
@NullMarked
package org.pandocms.core.urls;

import org.jspecify.annotations.NullMarked;
