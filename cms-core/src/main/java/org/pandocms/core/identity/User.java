package org.pandocms.core.identity;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Someone who reads or writes, with the roles that they have now, nested ones included.
 *
 * @param name with its domain, as in {@code sitecore\admin}
 * @param email empty if unknown
 * @param scopes all of them, unless the user has come with a token that has fewer
 */
public record User(String name, Set<String> roles, boolean administrator, String email, Set<TokenScope> scopes) {
    public static final String AUTHORS_DOMAIN = "sitecore";
    public static final String EVERYONE = "Everyone";
    public static final User VISITOR = new User("extranet\\Anonymous", Set.of(), false);

    /** Does Pando's own work, such as installing packaged items. It has no account, so nobody can sign in as it. */
    public static final User SYSTEM = new User("pando\\System", Set.of(), true);

    public User {
        var anyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        anyCase.addAll(roles);
        roles = Collections.unmodifiableSet(anyCase);
        scopes = scopes.contains(TokenScope.ADMIN) ? TokenScope.ALL : Set.copyOf(scopes);
    }

    public User(String name, Set<String> roles, boolean administrator, String email) {
        this(name, roles, administrator, email, TokenScope.ALL);
    }

    public User(String name, Set<String> roles, boolean administrator) {
        this(name, roles, administrator, "");
    }

    /** Puts a name that has no domain into the authors' domain. */
    public static String qualified(String name) {
        return name.contains("\\") ? name : AUTHORS_DOMAIN + "\\" + name;
    }

    public static String domainOf(String name) {
        return name.substring(0, Math.max(0, name.indexOf('\\')));
    }

    public String domain() {
        return domainOf(name);
    }

    public String localName() {
        return name.substring(name.indexOf('\\') + 1);
    }

    public boolean isAuthor() {
        return administrator || domain().equalsIgnoreCase(AUTHORS_DOMAIN);
    }

    public boolean isIn(String role) {
        return roles.contains(role)
                || role.equalsIgnoreCase(EVERYONE)
                || role.equalsIgnoreCase(domain() + "\\" + EVERYONE);
    }

    public User limitedTo(Set<TokenScope> fewer) {
        return fewer.contains(TokenScope.ADMIN) ? this : new User(name, roles, administrator, email, fewer);
    }

    public void require(TokenScope scope) {
        if (!scopes.contains(scope)) {
            throw new OutOfScope(scope).exception();
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof User user
                && name.equals(user.name)
                && administrator == user.administrator
                && email.equals(user.email)
                && scopes.equals(user.scopes)
                && roles.equals(user.roles);
    }

    /** Each reader looks its user up, and must not pay for the number of roles. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
