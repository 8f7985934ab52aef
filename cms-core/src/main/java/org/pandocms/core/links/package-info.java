/** What refers to an item, and what it refers to. {@code LinkRule} keeps the table, and {@code LinkReports} reads it. */
@NullMarked
package org.pandocms.core.links;

import org.jspecify.annotations.NullMarked;
