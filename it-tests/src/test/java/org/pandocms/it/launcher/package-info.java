/**
 * The {@code pando} script as a user runs it, which Arquillian bypasses.
 * Start at {@link org.pandocms.it.launcher.LauncherIT}.
 */
@NullMarked
package org.pandocms.it.launcher;

import org.jspecify.annotations.NullMarked;
