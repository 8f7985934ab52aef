/** What a clone takes from its source. Actions on clones are in {@code clones}. Start at {@code Inherited}. */
@NullMarked
package org.pandocms.core.inheritance;

import org.jspecify.annotations.NullMarked;
