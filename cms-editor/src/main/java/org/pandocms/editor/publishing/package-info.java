/** The Publish button and the live status of pages. Start with {@link org.pandocms.editor.publishing.PageRelease}. */
@NullMarked
package org.pandocms.editor.publishing;

import org.jspecify.annotations.NullMarked;
