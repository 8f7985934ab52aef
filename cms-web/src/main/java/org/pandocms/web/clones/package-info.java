/** The routes for clones and mirrors. */
@NullMarked
package org.pandocms.web.clones;

import org.jspecify.annotations.NullMarked;
