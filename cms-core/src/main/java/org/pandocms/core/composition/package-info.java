/** What a page shows on a device: its designs, and its components' datasources, parameters and variants. Start at {@code Composition}. */
@NullMarked
package org.pandocms.core.composition;

import org.jspecify.annotations.NullMarked;
