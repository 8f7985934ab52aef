/** What a view can see, and the {@code cms:} dialect. Start at {@code ViewItem} and {@code CmsDialect}. */
@NullMarked
package org.pandocms.web.views;

import org.jspecify.annotations.NullMarked;
