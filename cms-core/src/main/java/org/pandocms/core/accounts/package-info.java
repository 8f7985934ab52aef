/** Users, roles, passwords and API tokens. Start at {@code Accounts}. */
@NullMarked
package org.pandocms.core.accounts;

import org.jspecify.annotations.NullMarked;
