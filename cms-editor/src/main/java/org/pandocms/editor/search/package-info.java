/** The search screen of the content editor, the report of what visitors did not find, and the administrator's view of the indexes. */
@NullMarked
package org.pandocms.editor.search;

import org.jspecify.annotations.NullMarked;
