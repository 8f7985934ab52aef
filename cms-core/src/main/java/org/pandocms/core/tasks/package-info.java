/** Commands that run by schedules, or on request. Start at {@link org.pandocms.core.tasks.Tasks}. */
@NullMarked
package org.pandocms.core.tasks;

import org.jspecify.annotations.NullMarked;
