/**
 * How commands reach a running server: finding it, sending it work and following the job.
 * Start at {@link org.pandocms.cli.client.Client}.
 */
@NullMarked
package org.pandocms.cli.client;

import org.jspecify.annotations.NullMarked;
