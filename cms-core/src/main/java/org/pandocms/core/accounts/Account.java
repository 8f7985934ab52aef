package org.pandocms.core.accounts;

import java.util.List;

/**
 * A user or a role, as it is stored.
 *
 * @param roles the names of those that it is directly in, sorted
 * @param profile all empty for a role
 * @param twoStep whether signing in takes a code from an authenticator app
 */
public record Account(
        String name,
        boolean role,
        List<String> roles,
        boolean administrator,
        boolean disabled,
        Profile profile,
        Entry entry,
        boolean twoStep) {
    /** How a user signs in. */
    public enum Entry {
        PASSWORD,
        SINGLE_SIGN_ON,
        /** Not yet: they must choose a password, by an invitation or a reset. */
        NONE
    }

    public String email() {
        return profile.email();
    }
}
