/** What a list or reference field offers to choose from, by its {@code Source}. Start at {@code FieldSource}. */
@NullMarked
package org.pandocms.core.sources;

import org.jspecify.annotations.NullMarked;
