/** The management API, as a script uses it. */
@NullMarked
package org.pandocms.it.api;

import org.jspecify.annotations.NullMarked;
