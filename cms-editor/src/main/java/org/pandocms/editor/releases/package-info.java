/** The history of the live site, and what is to go live later. */
@NullMarked
package org.pandocms.editor.releases;

import org.jspecify.annotations.NullMarked;
