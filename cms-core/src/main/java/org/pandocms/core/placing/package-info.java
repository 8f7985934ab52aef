/** Where items stand: moving, renaming and ordering them. Start at {@code Destination}. */
@NullMarked
package org.pandocms.core.placing;

import org.jspecify.annotations.NullMarked;
