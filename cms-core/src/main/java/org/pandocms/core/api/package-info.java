/** What extensions are written against. They compile with it and the JDK alone, and every other package is internal. */
@NullMarked
package org.pandocms.core.api;

import org.jspecify.annotations.NullMarked;
