/** The routes of the delivery log and of webhooks. */
@NullMarked
package org.pandocms.web.outbox;

import org.jspecify.annotations.NullMarked;
