/** The kinds of field, and the formats of their raw values, which are Sitecore's. Start at {@code FieldKind}. */
@NullMarked
package org.pandocms.core.fields;

import org.jspecify.annotations.NullMarked;
