/** What an address of a site leads to. Start at {@code Router}. */
@NullMarked
package org.pandocms.core.routing;

import org.jspecify.annotations.NullMarked;
