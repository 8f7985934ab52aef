/** The route that runs many actions as one change set. */
@NullMarked
package org.pandocms.web.batch;

import org.jspecify.annotations.NullMarked;
