/**
 * The one way to write the draft: an action makes a change set, rules judge it, and it becomes a commit. Start at
 * {@code Journal}.
 */
@NullMarked
package org.pandocms.core.journal;

import org.jspecify.annotations.NullMarked;
