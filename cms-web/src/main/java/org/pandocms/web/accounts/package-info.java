/** The API's route for tokens. */
@NullMarked
package org.pandocms.web.accounts;

import org.jspecify.annotations.NullMarked;
