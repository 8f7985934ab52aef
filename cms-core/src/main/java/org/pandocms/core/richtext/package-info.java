/** Rich text: what markup is allowed in it, and the links that it holds. Start at {@code RichText}. */
@NullMarked
package org.pandocms.core.richtext;

import org.jspecify.annotations.NullMarked;
