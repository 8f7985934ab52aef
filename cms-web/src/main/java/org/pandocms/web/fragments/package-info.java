/** What one view writes, before the components within it are filled in. */
@NullMarked
package org.pandocms.web.fragments;

import org.jspecify.annotations.NullMarked;
