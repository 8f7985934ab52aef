/** The routes that show and undo change sets. */
@NullMarked
package org.pandocms.web.history;

import org.jspecify.annotations.NullMarked;
