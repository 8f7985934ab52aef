/** The access screen: who may do what, and why. Start at {@code GridServlet}. */
@NullMarked
package org.pandocms.editor.access;

import org.jspecify.annotations.NullMarked;
