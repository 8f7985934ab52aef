/** The API's routes for workflows, comments and tasks. */
@NullMarked
package org.pandocms.web.workflow;

import org.jspecify.annotations.NullMarked;
