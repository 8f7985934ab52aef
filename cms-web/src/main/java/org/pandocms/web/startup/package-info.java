/** Opens the installation when the WAR starts, and gives a new one its first account and content. */
@NullMarked
package org.pandocms.web.startup;

import org.jspecify.annotations.NullMarked;
