/** What the resources of the management API share: the token check, JSON, and problem documents. */
@NullMarked
package org.pandocms.web.rest;

import org.jspecify.annotations.NullMarked;
