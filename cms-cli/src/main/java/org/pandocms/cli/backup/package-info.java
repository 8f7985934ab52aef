/** The commands {@code backup} and {@code restore}. */
@NullMarked
package org.pandocms.cli.backup;

import org.jspecify.annotations.NullMarked;
