/** Tells extensions of each change set, before and after it is committed. */
@NullMarked
package org.pandocms.core.events;

import org.jspecify.annotations.NullMarked;
