/** Finds a theme's views and assets on the class path. Start at {@code Theme}. */
@NullMarked
package org.pandocms.web.themes;

import org.jspecify.annotations.NullMarked;
