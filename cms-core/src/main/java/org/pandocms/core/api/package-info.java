/** What extensions are written against. It needs nothing but the JDK, and every other package is internal. */
@NullMarked
package org.pandocms.core.api;

import org.jspecify.annotations.NullMarked;
