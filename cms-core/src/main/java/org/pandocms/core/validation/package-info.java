/** Judges values by rules, which are items. Start at {@code Validator}; {@code Checks} says what each kind asks. */
@NullMarked
package org.pandocms.core.validation;

import org.jspecify.annotations.NullMarked;
