/** Redirect maps: their lines, and filling them from CSV. */
@NullMarked
package org.pandocms.core.redirects;

import org.jspecify.annotations.NullMarked;
