/** Making clones, and how they follow their sources. Reading them is in {@code inheritance}. Start at {@code Following}. */
@NullMarked
package org.pandocms.core.clones;

import org.jspecify.annotations.NullMarked;
