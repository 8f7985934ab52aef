package org.pandocms.core.accounts;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is to change of an account. Null leaves a part as it is. A role has only its roles. */
public record AccountChange(
        @Nullable Set<String> roles,
        @Nullable Boolean administrator,
        @Nullable Boolean disabled,
        @Nullable Profile profile,
        @Nullable String password,
        boolean endTwoStep) {
    public static AccountChange ofRoles(Set<String> roles) {
        return new AccountChange(roles, null, null, null, null, false);
    }

    @Override
    public String toString() {
        return "A change of an account";
    }
}
