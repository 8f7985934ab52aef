/** The languages of an installation, which are items, and how they fall back to each other. */
@NullMarked
package org.pandocms.core.languages;

import org.jspecify.annotations.NullMarked;
