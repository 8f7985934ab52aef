/** The commit rules that keep the draft a tree with usable names. */
@NullMarked
package org.pandocms.core.structure;

import org.jspecify.annotations.NullMarked;
