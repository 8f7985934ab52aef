/** Serves the files of media items. */
@NullMarked
package org.pandocms.web.media;

import org.jspecify.annotations.NullMarked;
