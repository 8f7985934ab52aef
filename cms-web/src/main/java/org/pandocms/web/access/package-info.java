/** The routes that set and explain rights. Start at {@code RightsResource}. */
@NullMarked
package org.pandocms.web.access;

import org.jspecify.annotations.NullMarked;
