/** The routes that read a page's composed layout and change its components. */
@NullMarked
package org.pandocms.web.layoutediting;

import org.jspecify.annotations.NullMarked;
