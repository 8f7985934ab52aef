/** The routes that keep the instances of a branch template up to date. */
@NullMarked
package org.pandocms.web.branches;

import org.jspecify.annotations.NullMarked;
