/** An installation's data folder and settings. */
@NullMarked
package org.pandocms.core.settings;

import org.jspecify.annotations.NullMarked;
