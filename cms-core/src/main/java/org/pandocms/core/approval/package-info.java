/** What is approved and what still waits. Workflows move it, and publishing obeys it. */
@NullMarked
package org.pandocms.core.approval;

import org.jspecify.annotations.NullMarked;
