/** Reads tables as spreadsheets save them. Start at {@code SavedTable}. */
@NullMarked
package org.pandocms.core.spreadsheets;

import org.jspecify.annotations.NullMarked;
