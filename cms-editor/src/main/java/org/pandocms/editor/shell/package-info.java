/**
 * What all of the editor's applications share: headers, the page for wrong addresses, and recovery from expired views.
 */
@NullMarked
package org.pandocms.editor.shell;

import org.jspecify.annotations.NullMarked;
