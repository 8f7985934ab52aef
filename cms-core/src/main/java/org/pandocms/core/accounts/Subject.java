package org.pandocms.core.accounts;

import org.pandocms.core.identity.User;

/**
 * What a rule can name.
 *
 * @param user one who has just what the name brings
 */
public record Subject(String name, boolean role, User user) {}
