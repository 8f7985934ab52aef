/** Publishing later: bundles of changes, schedules, and the dates on items. */
@NullMarked
package org.pandocms.core.scheduling;

import org.jspecify.annotations.NullMarked;
