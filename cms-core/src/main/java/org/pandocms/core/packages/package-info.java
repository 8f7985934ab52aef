/**
 * Items that come with Pando or a theme. They install themselves, go live, and keep local edits through an upgrade.
 * Start at {@code PackageInstaller}.
 */
@NullMarked
package org.pandocms.core.packages;

import org.jspecify.annotations.NullMarked;
