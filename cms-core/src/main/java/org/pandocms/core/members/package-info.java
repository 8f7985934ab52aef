/** Lets visitors sign in to a site, register there and reset their password. Start at {@code Members}. */
@NullMarked
package org.pandocms.core.members;

import org.jspecify.annotations.NullMarked;
