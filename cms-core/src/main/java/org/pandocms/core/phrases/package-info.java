/** The dictionary: short texts that views ask for by key, in the page's language. */
@NullMarked
package org.pandocms.core.phrases;

import org.jspecify.annotations.NullMarked;
