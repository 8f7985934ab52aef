/** What the template builder and the wizard for components ask. */
@NullMarked
package org.pandocms.editor.builder;

import org.jspecify.annotations.NullMarked;
