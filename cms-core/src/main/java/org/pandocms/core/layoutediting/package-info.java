/** Actions on the components of a layout, and the placeholder settings that limit them. Start at {@code AddComponent}. */
@NullMarked
package org.pandocms.core.layoutediting;

import org.jspecify.annotations.NullMarked;
