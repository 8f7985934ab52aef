/**
 * The generic view, which shows any layout or component that has no view of its own. Start at {@code GenericPage}.
 */
@NullMarked
package org.pandocms.web.generic;

import org.jspecify.annotations.NullMarked;
