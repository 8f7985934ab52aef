/**
 * The {@code pando} command. Each subcommand has a package of its own.
 * Start at {@link org.pandocms.cli.Pando}.
 */
@NullMarked
package org.pandocms.cli;

import org.jspecify.annotations.NullMarked;
