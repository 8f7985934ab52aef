/** Webhook items, who may change them, and how one request is signed and sent. Start at {@code Webhook}. */
@NullMarked
package org.pandocms.core.webhooks;

import org.jspecify.annotations.NullMarked;
