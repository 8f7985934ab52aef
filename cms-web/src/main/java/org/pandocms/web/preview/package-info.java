/** Tells a visitor's request from one for the draft, and checks the latter's ticket or token. */
@NullMarked
package org.pandocms.web.preview;

import org.jspecify.annotations.NullMarked;
