/**
 * The page editor, used in a browser as an author would. {@link org.pandocms.it.editor.PublishingIT} has the main
 * journey.
 */
@NullMarked
package org.pandocms.it.editor;

import org.jspecify.annotations.NullMarked;
