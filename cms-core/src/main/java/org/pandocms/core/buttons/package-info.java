/** The buttons that sites add to chromes and to rich text, and the toolbars of rich text. */
@NullMarked
package org.pandocms.core.buttons;

import org.jspecify.annotations.NullMarked;
