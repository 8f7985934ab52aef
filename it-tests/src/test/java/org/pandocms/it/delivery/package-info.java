/** What visitors get, on the sample site and on imported ones. */
@NullMarked
package org.pandocms.it.delivery;

import org.jspecify.annotations.NullMarked;
