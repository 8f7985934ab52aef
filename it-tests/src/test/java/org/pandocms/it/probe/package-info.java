/** Code that a site would bring. It is packed into a JAR for the shared server's themes folder. */
@NullMarked
package org.pandocms.it.probe;

import org.jspecify.annotations.NullMarked;
