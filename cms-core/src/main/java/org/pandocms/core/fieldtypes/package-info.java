/** What the raw values of each type of field mean, and what they link to. Start at {@code FieldTypes}. */
@NullMarked
package org.pandocms.core.fieldtypes;

import org.jspecify.annotations.NullMarked;
