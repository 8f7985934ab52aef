/** What authors do to a page as they see it: in which layer and under which key is worked out for them. */
@NullMarked
package org.pandocms.core.pageediting;

import org.jspecify.annotations.NullMarked;
