/** The media library's listings and uploads. */
@NullMarked
package org.pandocms.editor.library;

import org.jspecify.annotations.NullMarked;
