/** The API's routes for reading, creating and patching items. */
@NullMarked
package org.pandocms.web.items;

import org.jspecify.annotations.NullMarked;
