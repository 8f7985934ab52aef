/**
 * Runs WildFly, with Pando deployed, as a child process that cannot outlive the command.
 * Start at {@link org.pandocms.cli.start.StartCommand}.
 */
@NullMarked
package org.pandocms.cli.start;

import org.jspecify.annotations.NullMarked;
