/** Which of an item's fields an author is shown, and in which sections. */
@NullMarked
package org.pandocms.core.forms;

import org.jspecify.annotations.NullMarked;
