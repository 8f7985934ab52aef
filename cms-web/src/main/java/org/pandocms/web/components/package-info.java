/** The kinds of component, and the choice among them. */
@NullMarked
package org.pandocms.web.components;

import org.jspecify.annotations.NullMarked;
