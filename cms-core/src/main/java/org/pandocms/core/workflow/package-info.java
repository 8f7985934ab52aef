/** Workflows: their states and commands, what an edit does to a version's state, and who may move it on. */
@NullMarked
package org.pandocms.core.workflow;

import org.jspecify.annotations.NullMarked;
