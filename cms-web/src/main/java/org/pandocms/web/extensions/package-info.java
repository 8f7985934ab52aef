/** The CDI beans by which sites and extensions join delivery. */
@NullMarked
package org.pandocms.web.extensions;

import org.jspecify.annotations.NullMarked;
