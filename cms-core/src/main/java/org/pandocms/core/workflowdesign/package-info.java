/** What an administrator sees and does in designing a workflow. */
@NullMarked
package org.pandocms.core.workflowdesign;

import org.jspecify.annotations.NullMarked;
