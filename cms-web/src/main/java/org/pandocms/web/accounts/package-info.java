/** The API's routes for tokens, users and roles. */
@NullMarked
package org.pandocms.web.accounts;

import org.jspecify.annotations.NullMarked;
