/**
 * Sitecore's query language. Start at {@code Query}: {@code Parser} makes the syntax tree, and {@code PathWalk} follows
 * one of its paths.
 */
@NullMarked
package org.pandocms.core.query;

import org.jspecify.annotations.NullMarked;
