/** A site's search as JSON, for its own scripts and for other programs. */
@NullMarked
package org.pandocms.web.search;

import org.jspecify.annotations.NullMarked;
