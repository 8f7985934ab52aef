/**
 * The page editor's view: the page that an address names, its site and languages, and the tree. Start with {@link
 * org.pandocms.editor.pages.PageEditor}.
 */
@NullMarked
package org.pandocms.editor.pages;

import org.jspecify.annotations.NullMarked;
