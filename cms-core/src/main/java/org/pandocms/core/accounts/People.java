package org.pandocms.core.accounts;

import jakarta.persistence.TypedQuery;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.persistence.annotations.BatchFetchType;
import org.eclipse.persistence.config.QueryHints;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.Names;
import org.pandocms.core.rights.Access;

/** Lists users, roles and domains. */
public final class People {
    private static final int MAX_AUTHORS = 5_000;
    private static final int MAX_PAGE = 1_000;

    /**
     * Which users are wanted. An empty part asks for any.
     *
     * @param text part of a name, a full name or an e-mail address
     * @param role one that they are directly in
     */
    public record Filter(String text, String domain, String role) {
        public static final Filter ALL = new Filter("", "", "");
    }

    private final Directory directory;

    public People(Accounts accounts) {
        this.directory = accounts.directory;
    }

    /** In order of name. */
    public Listing<Account> users(User by, Filter filter, int offset, int limit) {
        return list(by, false, filter, offset, Math.min(limit, MAX_PAGE));
    }

    /** In order of name. */
    public Listing<Account> roles(User by, int offset, int limit) {
        return list(by, true, Filter.ALL, offset, limit);
    }

    public List<Account> allRoles(User by) {
        return roles(by, 0, AccountRules.MAX_ROLE_COUNT).items();
    }

    /** How many users are directly in each role that has any. */
    public Map<String, Long> headcounts(User by) {
        Access.requireAdministrator(by, "list accounts");
        RoleGraph graph = directory.roles();
        var counts = new HashMap<String, Long>();
        directory
                .store
                .readLedger(manager -> manager.createQuery(
                                "select r, count(a) from AccountRow a join a.roles r where a.role = :role group by r",
                                Object[].class)
                        .setParameter("role", false)
                        .getResultList())
                .forEach(row ->
                        graph.namesOf(List.of((String) row[0])).forEach(name -> counts.put(name, (Long) row[1])));
        return counts;
    }

    /** A domain exists by having an account. The authors' and the visitors' are always there, and come first. */
    public List<String> domains(User by) {
        Access.requireAdministrator(by, "list accounts");
        var found = new LinkedHashSet<>(List.of(User.AUTHORS_DOMAIN, User.VISITOR.domain()));
        // One look into the index for each domain: all keys of one lie before its name with the character after the
        // backslash.
        for (Optional<String> next = firstFrom("");
                next.isPresent();
                next = firstFrom(User.domainOf(next.get()) + "]")) {
            found.add(User.domainOf(next.get()));
        }
        return List.copyOf(found);
    }

    private Optional<String> firstFrom(String key) {
        return directory
                .store
                .readLedger(manager -> manager.createQuery(
                                "select a.key from AccountRow a where a.key >= :key order by a.key", String.class)
                        .setParameter("key", key)
                        .setMaxResults(1)
                        .getResultList())
                .stream()
                .findFirst();
    }

    /** The users of the authors' domain whose name starts so, in order. Any author may ask, as for a mention. */
    public Stream<User> authors(User by, String start) {
        Access.requireAuthor(by);
        String key = AccountRow.keyOf(User.AUTHORS_DOMAIN + "\\" + start);
        return usersNamed(directory.store.readLedger(manager -> manager.createQuery(
                        "select a.name from AccountRow a where a.role = :role and a.key >= :from and a.key < :to order by a.key",
                        String.class)
                .setParameter("role", false)
                .setParameter("from", key)
                .setParameter("to", key + Character.MAX_VALUE)
                .setMaxResults(MAX_AUTHORS)
                .getResultList()));
    }

    /** Through nested roles too. */
    public List<User> authorsIn(String role) {
        if (new User(User.qualified(""), Set.of(), false).isIn(role)) {
            return authors(User.SYSTEM, "").toList();
        }
        Set<String> keys = directory.roles().below(AccountRow.keyOf(role));
        return keys.isEmpty()
                ? List.of()
                : usersNamed(directory.store.readLedger(manager -> manager.createQuery(
                                        "select distinct a.name from AccountRow a join a.roles r where r in :keys order by a.name",
                                        String.class)
                                .setParameter("keys", keys)
                                .setMaxResults(MAX_AUTHORS)
                                .getResultList()))
                        .filter(User::isAuthor)
                        .toList();
    }

    private Stream<User> usersNamed(List<String> names) {
        return names.stream().flatMap(name -> directory.user(name).stream()).map(Directory.Known::user);
    }

    private Listing<Account> list(User by, boolean roles, Filter filter, int offset, int limit) {
        Access.requireAdministrator(by, "list accounts");
        var values = new HashMap<String, Object>(Map.of("role", roles));
        // A join, since EclipseLink stops binding parameters in a query with EXISTS.
        String from = " from AccountRow a" + (filter.role().isEmpty() ? "" : " join a.roles r")
                + " where a.role = :role" + conditions(filter, values);
        RoleGraph graph = directory.roles();
        return directory.store.readLedger(manager -> {
            TypedQuery<Long> count = manager.createQuery("select count(a)" + from, Long.class);
            TypedQuery<AccountRow> rows = manager.createQuery("select a" + from + " order by a.key", AccountRow.class);
            values.forEach(count::setParameter);
            values.forEach(rows::setParameter);
            long total = count.getSingleResult();
            // EclipseLink takes a limit of 0 for none, and adds the limit to the offset in an int.
            List<AccountRow> page = limit <= 0 || offset < 0 || offset >= total
                    ? List.of()
                    : rows.setHint(QueryHints.BATCH, "a.roles")
                            .setHint(QueryHints.BATCH_TYPE, BatchFetchType.IN)
                            .setFirstResult(offset)
                            .setMaxResults(limit)
                            .getResultList();
            return new Listing<>(
                    Math.toIntExact(total),
                    page.stream().map(row -> row.toAccount(graph)).toList());
        });
    }

    private static String conditions(Filter filter, Map<String, Object> values) {
        var text = new StringBuilder();
        if (!filter.text().isBlank()) {
            // Backslash is the default escape of both databases. With an ESCAPE clause, EclipseLink stops binding
            // parameters.
            text.append(" and (a.key like :text or a.emailKey like :text or lower(a.fullName) like :text)");
            values.put(
                    "text",
                    "%" + filter.text().strip().toLowerCase(Locale.ROOT).replaceAll("[\\\\%_]", "\\\\$0") + "%");
        }
        if (!filter.domain().isEmpty()) {
            text.append(" and a.key >= :first and a.key < :last");
            values.put("first", Names.key(filter.domain()) + "\\");
            values.put("last", Names.key(filter.domain()) + "]");
        }
        if (!filter.role().isEmpty()) {
            text.append(" and r = :within");
            values.put("within", AccountRow.keyOf(filter.role()));
        }
        return text.toString();
    }
}
