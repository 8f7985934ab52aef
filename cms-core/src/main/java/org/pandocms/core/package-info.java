/** The content model and every rule, with no server. {@code Pando} puts the parts together. */
@NullMarked
package org.pandocms.core;

import org.jspecify.annotations.NullMarked;
