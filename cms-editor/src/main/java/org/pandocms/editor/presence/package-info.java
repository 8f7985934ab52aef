/** Tells open editors who else is on their page, and that the draft or the live site has moved on. */
@NullMarked
package org.pandocms.editor.presence;

import org.jspecify.annotations.NullMarked;
