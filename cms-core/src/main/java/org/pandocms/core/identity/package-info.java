/** Who is reading or writing. Part of the kernel, because every reader and change set names a {@code User}. */
@NullMarked
package org.pandocms.core.identity;

import org.jspecify.annotations.NullMarked;
