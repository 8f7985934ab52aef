/**
 * How the editor's frame reads the draft without the editor's session: short-lived tickets, and the names that both
 * sides share.
 */
@NullMarked
package org.pandocms.core.preview;

import org.jspecify.annotations.NullMarked;
