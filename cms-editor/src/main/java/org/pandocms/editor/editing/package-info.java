/** Typing on the page: what the canvas is told about each field, and saving one. */
@NullMarked
package org.pandocms.editor.editing;

import org.jspecify.annotations.NullMarked;
