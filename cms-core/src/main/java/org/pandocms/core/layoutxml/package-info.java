/** Layout XML as text: reading, writing and merging it, with no knowledge of items. Start at {@code LayoutElement}. */
@NullMarked
package org.pandocms.core.layoutxml;

import org.jspecify.annotations.NullMarked;
