/** Reading the journal back: what change sets did, and undoing them. */
@NullMarked
package org.pandocms.core.history;

import org.jspecify.annotations.NullMarked;
