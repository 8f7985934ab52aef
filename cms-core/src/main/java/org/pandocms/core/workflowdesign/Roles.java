package org.pandocms.core.workflowdesign;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pandocms.core.accounts.Account;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.accounts.People;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;

/** The authors' roles, each with the roles that it is a member of. */
public final class Roles {
    public static final String EVERY_AUTHOR = User.qualified("Everyone");

    private final Map<String, List<String>> memberships = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> names;

    private Roles(List<Account> roles) {
        roles.forEach(role -> memberships.put(role.name(), role.roles()));
        names = Stream.concat(
                        Stream.of(EVERY_AUTHOR),
                        memberships.keySet().stream().filter(name -> new User(name, Set.of(), false).isAuthor()))
                .distinct()
                .toList();
    }

    /** For administrators. */
    public static Roles of(Accounts accounts, User user) {
        return new Roles(new People(accounts).allRoles(user));
    }

    public List<String> names() {
        return names;
    }

    /** Asks the rights for an author who has this role alone, so that what is inherited or denied counts. */
    boolean mayRun(String role, ItemId command, Definitions draft) {
        var all = new HashSet<String>();
        var waiting = new ArrayDeque<>(List.of(role));
        while (!waiting.isEmpty()) {
            String next = waiting.remove();
            if (all.add(next)) {
                waiting.addAll(memberships.getOrDefault(next, List.of()));
            }
        }
        return new Access(draft.tree(), draft.templates(), new User(User.qualified(""), all, false))
                .allows(Right.RUN_COMMAND, command);
    }
}
