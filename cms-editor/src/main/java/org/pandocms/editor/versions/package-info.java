/** Comparing the versions of a page. */
@NullMarked
package org.pandocms.editor.versions;

import org.jspecify.annotations.NullMarked;
