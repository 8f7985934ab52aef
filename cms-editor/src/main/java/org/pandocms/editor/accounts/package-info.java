/** Users and roles for administrators, and each author's own account. Start at {@code AccountEdit} and {@code OwnEdit}. */
@NullMarked
package org.pandocms.editor.accounts;

import org.jspecify.annotations.NullMarked;
