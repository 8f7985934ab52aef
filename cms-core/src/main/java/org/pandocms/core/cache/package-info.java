/** Keeps what was rendered for visitors for as long as it is true. It checks, and never evicts on a publish. */
@NullMarked
package org.pandocms.core.cache;

import org.jspecify.annotations.NullMarked;
