/** The routes that move, rename, order and copy items. */
@NullMarked
package org.pandocms.web.placing;

import org.jspecify.annotations.NullMarked;
