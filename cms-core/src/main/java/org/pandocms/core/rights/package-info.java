/** Item rights, by Sitecore's rules and in its {@code __Security} format. Start at {@code Access}. */
@NullMarked
package org.pandocms.core.rights;

import org.jspecify.annotations.NullMarked;
