/** The rich-text editor by itself, on a page of the sample site. Start at {@code Field}. */
@NullMarked
package org.pandocms.it.richtext;

import org.jspecify.annotations.NullMarked;
