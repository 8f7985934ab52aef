/** Runs the examples in the manual. */
@NullMarked
package org.pandocms.it.manual;

import org.jspecify.annotations.NullMarked;
