/** The API's route for imports, and the uploads that wait for their job. */
@NullMarked
package org.pandocms.web.importing;

import org.jspecify.annotations.NullMarked;
