package org.pandocms.web.themes;

import java.util.Set;

/**
 * A Thymeleaf file of a theme.
 *
 * @param placeholders the names in its {@code cms:placeholder} attributes, in lower case
 */
public record View(String resource, Set<String> placeholders) {}
