/** The commands that look after the media stores. */
@NullMarked
package org.pandocms.cli.media;

import org.jspecify.annotations.NullMarked;
