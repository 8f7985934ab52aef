package org.pandocms.core.accounts;

import java.util.List;

/**
 * A user or a role, as it is stored.
 *
 * @param roles the names of those that it is directly in, sorted
 * @param email empty if unknown, and for a role
 */
public record Account(String name, List<String> roles, boolean administrator, String email) {}
