/** Where an item stands in its workflow, its comments, and the commands that move it on. */
@NullMarked
package org.pandocms.editor.review;

import org.jspecify.annotations.NullMarked;
