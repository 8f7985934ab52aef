/**
 * What commands say to their user: failures as sentences, and text that is safe for a terminal.
 * Start at {@link org.pandocms.cli.console.Failure}.
 */
@NullMarked
package org.pandocms.cli.console;

import org.jspecify.annotations.NullMarked;
