/** Templates, read from their items: fields, inheritance and standard values. Start at {@code Templates}. */
@NullMarked
package org.pandocms.core.templates;

import org.jspecify.annotations.NullMarked;
