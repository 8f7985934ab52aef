/** Copies of subtrees, whose links among themselves are re-pointed. */
@NullMarked
package org.pandocms.core.copying;

import org.jspecify.annotations.NullMarked;
