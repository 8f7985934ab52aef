package org.pandocms.web.accounts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pandocms.web.rest.Inputs;

/** Reads the property {@code roles} of a new user or role. */
final class RoleNames {
    private RoleNames() {}

    static Set<String> of(@Nullable List<@Nullable String> given) {
        var names = new HashSet<String>();
        if (given != null) {
            for (String name : given) {
                names.add(Inputs.required("A name in each entry of roles", name));
            }
        }
        return names;
    }
}
