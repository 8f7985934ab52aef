/** Writes a whole installation into one archive, checks such an archive, and restores it. Start at {@code Backup} and {@code Restore}. */
@NullMarked
package org.pandocms.core.backup;

import org.jspecify.annotations.NullMarked;
