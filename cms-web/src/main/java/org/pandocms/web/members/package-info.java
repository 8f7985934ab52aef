/** A member's cookie, and the forms that a site's pages post. Start at {@code MemberForms}. */
@NullMarked
package org.pandocms.web.members;

import org.jspecify.annotations.NullMarked;
