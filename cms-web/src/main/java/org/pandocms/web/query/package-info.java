/** The route that runs a query. */
@NullMarked
package org.pandocms.web.query;

import org.jspecify.annotations.NullMarked;
