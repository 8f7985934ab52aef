/** Changing templates and fields without losing what items hold. */
@NullMarked
package org.pandocms.core.modelling;

import org.jspecify.annotations.NullMarked;
