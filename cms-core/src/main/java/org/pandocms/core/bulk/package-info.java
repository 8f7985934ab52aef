/** Changes many items at once: by a query, from a spreadsheet, or from a translator's file. */
@NullMarked
package org.pandocms.core.bulk;

import org.jspecify.annotations.NullMarked;
