/**
 * Builds a checkout when its sources have changed. The launchers run this before anything is compiled.
 * It is all in {@link org.pandocms.cli.build.Build}.
 */
@NullMarked
package org.pandocms.cli.build;

import org.jspecify.annotations.NullMarked;
