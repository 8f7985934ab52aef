package org.pandocms.core.layout;

import java.util.Set;

/**
 * What is known of the placeholders that a layout or a component opens.
 *
 * @param name the name of its rendering, which often hints at them
 * @param placeholders their names, in lower case
 * @param complete true if a view says so, and false for the generic view, which opens whatever it is given
 */
public record Opener(String name, Set<String> placeholders, boolean complete) {}
