/** Takes an archive of item files into the draft, all or nothing. Start at {@code Importer}. */
@NullMarked
package org.pandocms.core.importing;

import org.jspecify.annotations.NullMarked;
