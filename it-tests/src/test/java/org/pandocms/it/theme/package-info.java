/** The starter theme, as a browser shows it on the sample site. */
@NullMarked
package org.pandocms.it.theme;

import org.jspecify.annotations.NullMarked;
