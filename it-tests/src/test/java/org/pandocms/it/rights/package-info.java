/** Accounts, rights, members' areas, single sign-on and backups, as their users meet them. */
@NullMarked
package org.pandocms.it.rights;

import org.jspecify.annotations.NullMarked;
