/** The Admin application: workflows, scheduled tasks, webhooks and deliveries. */
@NullMarked
package org.pandocms.editor.admin;

import org.jspecify.annotations.NullMarked;
