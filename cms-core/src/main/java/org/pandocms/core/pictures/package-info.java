/** Reads pictures, and makes other sizes, cuts and formats of them. */
@NullMarked
package org.pandocms.core.pictures;

import org.jspecify.annotations.NullMarked;
