/** Serves the API's OpenAPI description, which the build makes, and the reference that shows it. */
@NullMarked
package org.pandocms.web.reference;

import org.jspecify.annotations.NullMarked;
