/**
 * Reading content as one user, in one language, at one step. Start at {@code ContentReader}; {@code FieldResolver}
 * says where values come from.
 */
@NullMarked
package org.pandocms.core.reading;

import org.jspecify.annotations.NullMarked;
