/** The components and sections that an author can add. */
@NullMarked
package org.pandocms.editor.gallery;

import org.jspecify.annotations.NullMarked;
