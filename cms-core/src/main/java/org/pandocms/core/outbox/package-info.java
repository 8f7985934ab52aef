/** Mail and webhook calls: written with a commit, sent afterwards, retried and logged. Start at {@code Outbox}. */
@NullMarked
package org.pandocms.core.outbox;

import org.jspecify.annotations.NullMarked;
