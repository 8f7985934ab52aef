/**
 * A page together with its datasources: its languages, its versions, and its return to what is live. Start at
 * {@code PageContent}.
 */
@NullMarked
package org.pandocms.core.pages;

import org.jspecify.annotations.NullMarked;
