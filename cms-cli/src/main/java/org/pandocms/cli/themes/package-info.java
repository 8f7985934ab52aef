/** Writes the first files of a theme or a component. */
@NullMarked
package org.pandocms.cli.themes;

import org.jspecify.annotations.NullMarked;
