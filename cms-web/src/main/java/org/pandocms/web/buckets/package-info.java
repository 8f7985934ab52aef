/** The routes that make and end buckets. */
@NullMarked
package org.pandocms.web.buckets;

import org.jspecify.annotations.NullMarked;
