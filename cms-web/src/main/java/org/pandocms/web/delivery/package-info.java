/** From a request to a page: {@code SiteServlet} finds the item, and {@code PageRender} makes its HTML. */
@NullMarked
package org.pandocms.web.delivery;

import org.jspecify.annotations.NullMarked;
