/** The routes that delete and restore items. */
@NullMarked
package org.pandocms.web.recycling;

import org.jspecify.annotations.NullMarked;
