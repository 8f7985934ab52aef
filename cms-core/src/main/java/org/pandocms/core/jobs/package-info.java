/** Work that outlasts a request: it runs in the background, and its starter follows its progress. */
@NullMarked
package org.pandocms.core.jobs;

import org.jspecify.annotations.NullMarked;
