/** The addresses at which an author sees the draft of a page, with a ticket. */
@NullMarked
package org.pandocms.editor.preview;

import org.jspecify.annotations.NullMarked;
