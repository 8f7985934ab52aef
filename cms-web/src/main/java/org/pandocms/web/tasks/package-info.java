/** The routes for scheduled tasks. */
@NullMarked
package org.pandocms.web.tasks;

import org.jspecify.annotations.NullMarked;
