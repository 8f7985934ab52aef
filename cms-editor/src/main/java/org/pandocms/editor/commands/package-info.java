/** Runs the buttons that are items, and the commands of extensions. */
@NullMarked
package org.pandocms.editor.commands;

import org.jspecify.annotations.NullMarked;
