/** Serves the files of media items, and takes new pictures. Start at {@code MediaServlet} or {@code MediaResource}. */
@NullMarked
package org.pandocms.web.media;

import org.jspecify.annotations.NullMarked;
