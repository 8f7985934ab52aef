/** The API's routes for making, restoring and reverting releases. */
@NullMarked
package org.pandocms.web.publishing;

import org.jspecify.annotations.NullMarked;
