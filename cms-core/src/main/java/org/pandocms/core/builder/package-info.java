/** Makes and changes whole content types and components, each in one change set. */
@NullMarked
package org.pandocms.core.builder;

import org.jspecify.annotations.NullMarked;
