/** Tokens such as $name, and when they are replaced. Start at {@code TokenRule}. */
@NullMarked
package org.pandocms.core.tokens;

import org.jspecify.annotations.NullMarked;
