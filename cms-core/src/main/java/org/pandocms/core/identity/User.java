package org.pandocms.core.identity;

import java.util.Set;

/**
 * Someone who reads or writes, with the roles that they have now, nested ones included.
 *
 * @param name with its domain, as in {@code sitecore\admin}
 * @param email empty if unknown
 */
public record User(String name, Set<String> roles, boolean administrator, String email) {
    public static final String AUTHORS_DOMAIN = "sitecore";
    public static final User VISITOR = new User("extranet\\Anonymous", Set.of(), false);

    /** Does Pando's own work, such as installing packaged items. It has no account, so nobody can sign in as it. */
    public static final User SYSTEM = new User("pando\\System", Set.of(), true);

    public User {
        roles = Set.copyOf(roles);
    }

    public User(String name, Set<String> roles, boolean administrator) {
        this(name, roles, administrator, "");
    }

    /** Puts a name that has no domain into the authors' domain. */
    public static String qualified(String name) {
        return name.contains("\\") ? name : AUTHORS_DOMAIN + "\\" + name;
    }

    public String domain() {
        return name.substring(0, Math.max(0, name.indexOf('\\')));
    }

    public String localName() {
        return name.substring(name.indexOf('\\') + 1);
    }

    public boolean isAuthor() {
        return administrator || domain().equalsIgnoreCase(AUTHORS_DOMAIN);
    }

    public boolean isIn(String role) {
        return role.equalsIgnoreCase("Everyone")
                || role.equalsIgnoreCase(domain() + "\\Everyone")
                || roles.stream().anyMatch(role::equalsIgnoreCase);
    }
}
