/** Makes the OpenAPI description from compiled JAX-RS resources, with Swagger Core. Start at {@code Description}. */
@NullMarked
package org.pandocms.description;

import org.jspecify.annotations.NullMarked;
