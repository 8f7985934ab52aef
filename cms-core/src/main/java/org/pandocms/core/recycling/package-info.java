/** Deleting items to the recycle bin, and restoring them. The bin is the journal's record of removed items. */
@NullMarked
package org.pandocms.core.recycling;

import org.jspecify.annotations.NullMarked;
