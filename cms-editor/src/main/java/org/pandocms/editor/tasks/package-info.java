/** The workbox, which authors know as Tasks. */
@NullMarked
package org.pandocms.editor.tasks;

import org.jspecify.annotations.NullMarked;
