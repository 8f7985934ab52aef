/** The arrows between modules, and the order within them. */
@NullMarked
package org.pandocms.it.architecture;

import org.jspecify.annotations.NullMarked;
