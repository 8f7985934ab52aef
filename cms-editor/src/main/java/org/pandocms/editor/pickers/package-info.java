/** What the editor's pickers list, and the pictures that authors upload there. */
@NullMarked
package org.pandocms.editor.pickers;

import org.jspecify.annotations.NullMarked;
