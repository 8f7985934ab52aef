/** The route that streams a backup. */
@NullMarked
package org.pandocms.web.backup;

import org.jspecify.annotations.NullMarked;
