/** Making a new site from another. */
@NullMarked
package org.pandocms.core.blueprints;

import org.jspecify.annotations.NullMarked;
