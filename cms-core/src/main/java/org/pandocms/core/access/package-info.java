/** Sets rights, and explains them. Start at {@code Explainer} and {@code SetRules}. */
@NullMarked
package org.pandocms.core.access;

import org.jspecify.annotations.NullMarked;
