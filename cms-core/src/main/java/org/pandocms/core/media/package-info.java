/** Media items and the files behind them, which are stored by their SHA-256. Start at {@code Media}. */
@NullMarked
package org.pandocms.core.media;

import org.jspecify.annotations.NullMarked;
