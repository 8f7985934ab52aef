/** The text of PDF and Office files. {@link TextExtractor} reads it, and {@link DocumentTexts} has it read for the index. */
@NullMarked
package org.pandocms.core.documents;

import org.jspecify.annotations.NullMarked;
