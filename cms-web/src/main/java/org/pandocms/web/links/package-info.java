/** The routes that list links. */
@NullMarked
package org.pandocms.web.links;

import org.jspecify.annotations.NullMarked;
