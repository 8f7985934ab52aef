/** Files that authors bring, which become items of the media library. Start at {@code Uploads}. */
@NullMarked
package org.pandocms.core.uploads;

import org.jspecify.annotations.NullMarked;
