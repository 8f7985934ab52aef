/** Branch templates: making instances of them, and keeping linked ones up to date. Start at {@code Instance}. */
@NullMarked
package org.pandocms.core.branches;

import org.jspecify.annotations.NullMarked;
