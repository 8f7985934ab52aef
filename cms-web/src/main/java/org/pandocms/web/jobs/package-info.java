/** The API's route for following background work. */
@NullMarked
package org.pandocms.web.jobs;

import org.jspecify.annotations.NullMarked;
