/** Adding, removing and comparing the versions of an item. */
@NullMarked
package org.pandocms.core.versions;

import org.jspecify.annotations.NullMarked;
