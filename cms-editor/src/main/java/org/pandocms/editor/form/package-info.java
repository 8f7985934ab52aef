/** Describes any item as a form, for the content editor. */
@NullMarked
package org.pandocms.editor.form;

import org.jspecify.annotations.NullMarked;
