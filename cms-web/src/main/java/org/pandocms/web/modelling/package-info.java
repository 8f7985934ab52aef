/** The routes that change templates and fields, and say what these offer. */
@NullMarked
package org.pandocms.web.modelling;

import org.jspecify.annotations.NullMarked;
