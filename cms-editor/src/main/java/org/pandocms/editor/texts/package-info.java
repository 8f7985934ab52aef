/** The editor's own words, from the bundle {@code org/pandocms/editor/texts/editor.properties}. */
@NullMarked
package org.pandocms.editor.texts;

import org.jspecify.annotations.NullMarked;
