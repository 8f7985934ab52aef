/** The writes of the page editor. Each is one action of the core, and so one step to undo. */
@NullMarked
package org.pandocms.editor.changes;

import org.jspecify.annotations.NullMarked;
