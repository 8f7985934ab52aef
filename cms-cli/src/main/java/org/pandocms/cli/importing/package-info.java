/**
 * Sends Sitecore's files to a server as one archive, and reports what became of them. It parses no content.
 * Start at {@link org.pandocms.cli.importing.ImportCommand}.
 */
@NullMarked
package org.pandocms.cli.importing;

import org.jspecify.annotations.NullMarked;
