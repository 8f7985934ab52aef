/** Notes what a render reads from a release, and tells which of that a later release has changed. */
@NullMarked
package org.pandocms.core.reads;

import org.jspecify.annotations.NullMarked;
