/**
 * From Sitecore's layout XML to components in nested placeholders. Start at {@code Layout}, then {@code Arrangement}.
 */
@NullMarked
package org.pandocms.core.layout;

import org.jspecify.annotations.NullMarked;
