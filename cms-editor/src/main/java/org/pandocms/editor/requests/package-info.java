/**
 * The JSON requests by which the shell reads and writes. They need no Faces view, so an expired one loses no text.
 */
@NullMarked
package org.pandocms.editor.requests;

import org.jspecify.annotations.NullMarked;
