/**
 * The editor's scripts, styles and font. They are the same for everyone, so they lie outside the guarded addresses.
 */
@NullMarked
package org.pandocms.editor.assets;

import org.jspecify.annotations.NullMarked;
