/**
 * Who may use the editor. Start with {@link org.pandocms.editor.signin.EditorAuthentication}, which guards every
 * address under {@code /pando}.
 */
@NullMarked
package org.pandocms.editor.signin;

import org.jspecify.annotations.NullMarked;
