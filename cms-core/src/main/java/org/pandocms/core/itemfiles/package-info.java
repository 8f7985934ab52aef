/** Reads Rainbow (Unicorn) and SCS item files, and archives of them. Start at {@code ItemFileParser}. */
@NullMarked
package org.pandocms.core.itemfiles;

import org.jspecify.annotations.NullMarked;
