/** The field type Image With Overlay. It is the worked example of an extension, and uses only the public API. */
@NullMarked
package org.pandocms.editor.overlay;

import org.jspecify.annotations.NullMarked;
