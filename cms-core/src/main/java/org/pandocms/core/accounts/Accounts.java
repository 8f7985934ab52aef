package org.pandocms.core.accounts;

import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.persistence.annotations.BatchFetchType;
import org.eclipse.persistence.config.QueryHints;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Listing;
import org.pandocms.core.rights.Access;
import org.pandocms.core.store.Database;

/** Users and roles. Nothing is cached, so a change of roles holds from the next request. */
public final class Accounts {
    public static final String ADMIN = "sitecore\\admin";

    private static final int MAX_AUTHORS = 5_000;

    private final Database database;
    private final Throttle throttle;

    public Accounts(Database database, Clock clock) {
        this.database = database;
        this.throttle = new Throttle(clock);
    }

    /**
     * Refuses a wrong name or password, and too many of them.
     *
     * @param clientAddress where the attempt came from, for the limit on failures
     */
    public User signIn(String name, String password, String clientAddress) {
        if (name.length() > AccountRules.MAX_NAME || password.length() > AccountRules.MAX_PASSWORD) {
            throw new AccountRefusal.WrongPassword().exception();
        }
        String key = AccountRow.keyOf(name);
        throttle.admit(key, clientAddress);
        String stored = row(name).map(row -> row.passwordHash).orElse(Passwords.NOBODY);
        if (!Passwords.matches(password, stored)) {
            throw new AccountRefusal.WrongPassword().exception();
        }
        throttle.succeeded(key, clientAddress);
        return user(name).orElseThrow();
    }

    /** The user with the roles that they have now. A name without a domain is in the authors'. */
    public Optional<User> user(String name) {
        return database.read(manager -> Optional.ofNullable(manager.find(AccountRow.class, AccountRow.keyOf(name)))
                .filter(row -> !row.role)
                .map(row -> new User(row.name, allRoles(manager, row), row.administrator, row.email)));
    }

    public boolean exists(String userOrRole) {
        return row(userOrRole).isPresent();
    }

    public Account createUser(User by, User user, String password) {
        Access.requireAdministrator(by, "make accounts");
        AccountRules.checkName(user.name());
        AccountRules.checkPassword(password);
        AccountRules.checkEmail(user.email());
        requireRoles(user.roles());
        String hash = Passwords.hash(password);
        return store(new AccountRow(user.name(), hash, user.administrator(), user.email(), user.roles()));
    }

    public Account createRole(User by, String name, Set<String> memberOf) {
        Access.requireAdministrator(by, "make accounts");
        AccountRules.checkName(name);
        requireRoles(memberOf);
        return store(new AccountRow(name, null, false, "", memberOf));
    }

    /** In order of name. */
    public Listing<Account> users(User by, int offset, int limit) {
        return list(by, false, offset, limit);
    }

    /** In order of name. */
    public Listing<Account> roles(User by, int offset, int limit) {
        return list(by, true, offset, limit);
    }

    /** The users of the authors' domain whose name starts so, in order. Any author may ask, as for a mention. */
    public Stream<User> authors(User by, String start) {
        Access.requireAuthor(by);
        String key = AccountRow.keyOf(User.AUTHORS_DOMAIN + "\\" + start);
        return database
                .read(manager -> manager.createQuery(
                                "select a.name from AccountRow a where a.role = :role and a.key >= :from and a.key < :to order by a.key",
                                String.class)
                        .setParameter("role", false)
                        .setParameter("from", key)
                        .setParameter("to", key + Character.MAX_VALUE)
                        .setMaxResults(MAX_AUTHORS)
                        .getResultList())
                .stream()
                .flatMap(name -> user(name).stream());
    }

    /** Through nested roles too. */
    public List<User> authorsIn(String role) {
        return authors(User.SYSTEM, "")
                .filter(user -> user.isIn(User.qualified(role)))
                .toList();
    }

    private void requireRoles(Set<String> roles) {
        AccountRules.checkRoles(roles);
        for (String role : new TreeSet<>(roles)) {
            if (role.length() > AccountRules.MAX_NAME
                    || row(role).filter(found -> found.role).isEmpty()) {
                throw new AccountRefusal.UnknownRole(role).exception();
            }
        }
    }

    private Account store(AccountRow account) {
        requireFree(account.name);
        try {
            database.update(manager -> manager.persist(account));
        } catch (PersistenceException e) {
            // Two requests can both pass the first check. The primary key then stops one of them.
            requireFree(account.name);
            throw e;
        }
        return database.read(manager -> describe(manager, account));
    }

    private void requireFree(String name) {
        if (exists(name)) {
            throw new AccountRefusal.AccountExists(name).exception();
        }
    }

    private Listing<Account> list(User by, boolean roles, int offset, int limit) {
        Access.requireAdministrator(by, "list accounts");
        return database.read(manager -> {
            long total = manager.createQuery("select count(a) from AccountRow a where a.role = :role", Long.class)
                    .setParameter("role", roles)
                    .getSingleResult();
            // EclipseLink takes a limit of 0 for none, and adds the limit to the offset in an int.
            List<AccountRow> page = limit == 0 || offset >= total
                    ? List.of()
                    : manager.createQuery(
                                    "select a from AccountRow a where a.role = :role order by a.key", AccountRow.class)
                            .setParameter("role", roles)
                            .setHint(QueryHints.BATCH, "a.roles")
                            .setHint(QueryHints.BATCH_TYPE, BatchFetchType.IN)
                            .setFirstResult(offset)
                            .setMaxResults(limit)
                            .getResultList();
            return new Listing<>(
                    Math.toIntExact(total),
                    page.stream().map(row -> describe(manager, row)).toList());
        });
    }

    private static Account describe(EntityManager manager, AccountRow account) {
        List<String> roles = account.roles.stream()
                .sorted()
                .map(key -> manager.find(AccountRow.class, key).name)
                .toList();
        return new Account(account.name, roles, account.administrator, account.email);
    }

    private Optional<AccountRow> row(String name) {
        return database.read(manager -> Optional.ofNullable(manager.find(AccountRow.class, AccountRow.keyOf(name))));
    }

    private static Set<String> allRoles(EntityManager manager, AccountRow user) {
        var names = new HashSet<String>();
        var waiting = new ArrayDeque<>(user.roles);
        while (!waiting.isEmpty()) {
            AccountRow role = manager.find(AccountRow.class, waiting.remove());
            if (names.add(role.name)) {
                waiting.addAll(role.roles);
            }
        }
        return names;
    }
}
