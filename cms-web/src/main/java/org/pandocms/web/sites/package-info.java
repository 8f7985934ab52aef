/** The routes that make sites and fill their redirect maps. */
@NullMarked
package org.pandocms.web.sites;

import org.jspecify.annotations.NullMarked;
