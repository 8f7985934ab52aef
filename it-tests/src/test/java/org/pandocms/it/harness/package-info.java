/**
 * What journeys stand on: one server, one browser, an API client and the real launcher.
 * Start at {@link org.pandocms.it.harness.Journey}.
 */
@NullMarked
package org.pandocms.it.harness;

import org.jspecify.annotations.NullMarked;
