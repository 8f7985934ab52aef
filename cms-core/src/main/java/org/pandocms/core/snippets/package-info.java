/** Components that are a piece of HTML. */
@NullMarked
package org.pandocms.core.snippets;

import org.jspecify.annotations.NullMarked;
