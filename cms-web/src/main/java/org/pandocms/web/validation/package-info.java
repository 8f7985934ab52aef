/** The API's route for what is wrong with an item's values. */
@NullMarked
package org.pandocms.web.validation;

import org.jspecify.annotations.NullMarked;
