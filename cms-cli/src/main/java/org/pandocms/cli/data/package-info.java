/**
 * The files in the data folder by which the server and the commands find each other.
 * Start at {@link org.pandocms.cli.data.DataFolder}.
 */
@NullMarked
package org.pandocms.cli.data;

import org.jspecify.annotations.NullMarked;
