/** What authors do to items: {@code CreateItem} and {@code SaveFields}, and the stamps that each change leaves. */
@NullMarked
package org.pandocms.core.editing;

import org.jspecify.annotations.NullMarked;
