/** The command {@code reset-password}. */
@NullMarked
package org.pandocms.cli.accounts;

import org.jspecify.annotations.NullMarked;
