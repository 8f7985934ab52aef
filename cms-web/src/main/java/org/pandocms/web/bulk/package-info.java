/** Loading spreadsheets through the management API. */
@NullMarked
package org.pandocms.web.bulk;

import org.jspecify.annotations.NullMarked;
