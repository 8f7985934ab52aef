/** What a site tells crawlers and feed readers: its sitemap, robots.txt and feeds. */
@NullMarked
package org.pandocms.core.listings;

import org.jspecify.annotations.NullMarked;
