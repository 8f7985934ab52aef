/** Signs authors in through an OpenID Connect provider. Start at {@code SingleSignOn}. */
@NullMarked
package org.pandocms.core.sso;

import org.jspecify.annotations.NullMarked;
