/** Folders for very many items, which file them in subfolders that readers don't see. */
@NullMarked
package org.pandocms.core.buckets;

import org.jspecify.annotations.NullMarked;
