/** Bulk edits, and tables and translators' files on their way out and in. */
@NullMarked
package org.pandocms.editor.bulk;

import org.jspecify.annotations.NullMarked;
