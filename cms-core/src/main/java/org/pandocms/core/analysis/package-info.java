/** How text becomes the words of an index, in each language. Start with {@link Analysers}. */
@NullMarked
package org.pandocms.core.analysis;

import org.jspecify.annotations.NullMarked;
