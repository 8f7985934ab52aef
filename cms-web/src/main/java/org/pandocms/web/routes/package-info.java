/** The addresses that a site's own Java code answers. */
@NullMarked
package org.pandocms.web.routes;

import org.jspecify.annotations.NullMarked;
