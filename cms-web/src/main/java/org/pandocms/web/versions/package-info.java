/** The routes for the languages and versions of an item. */
@NullMarked
package org.pandocms.web.versions;

import org.jspecify.annotations.NullMarked;
