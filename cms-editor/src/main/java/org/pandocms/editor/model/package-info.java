/** What the shell knows of the open page, and how it is kept up to date. */
@NullMarked
package org.pandocms.editor.model;

import org.jspecify.annotations.NullMarked;
