/** What all of Pando's servlets and resources share about requests and answers. */
@NullMarked
package org.pandocms.web.http;

import org.jspecify.annotations.NullMarked;
