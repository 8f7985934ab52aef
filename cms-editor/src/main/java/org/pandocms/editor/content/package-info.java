/** What the content editor asks, apart from its form. */
@NullMarked
package org.pandocms.editor.content;

import org.jspecify.annotations.NullMarked;
