/** The routes for locks. */
@NullMarked
package org.pandocms.web.locks;

import org.jspecify.annotations.NullMarked;
