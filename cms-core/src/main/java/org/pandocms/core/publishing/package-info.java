/** From the draft to the live site, one atomic release at a time. Start at {@code Publisher}. */
@NullMarked
package org.pandocms.core.publishing;

import org.jspecify.annotations.NullMarked;
