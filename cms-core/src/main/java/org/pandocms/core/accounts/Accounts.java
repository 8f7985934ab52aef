package org.pandocms.core.accounts;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.identity.User;
import org.pandocms.core.rights.Access;
import org.pandocms.core.store.Database;

/** Users and roles. Nothing is cached, so a change of roles holds from the next request. */
public final class Accounts {
    public static final String ADMIN = "sitecore\\admin";

    private static final int MAX_NAME = 200;
    private static final int MAX_PASSWORD = 1_000;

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
        if (name.length() > MAX_NAME || password.length() > MAX_PASSWORD) {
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

    public void createUser(User by, User user, String password) {
        if (password.isEmpty() || password.length() > MAX_PASSWORD) {
            throw new AccountRefusal.InvalidAccount("a password has 1 to " + MAX_PASSWORD + " characters").exception();
        }
        String hash = Passwords.hash(password);
        create(by, new AccountRow(user.name(), hash, user.administrator(), user.email(), user.roles()));
    }

    public void createRole(User by, String name, Set<String> memberOf) {
        create(by, new AccountRow(name, null, false, "", memberOf));
    }

    private void create(User by, AccountRow account) {
        Access.requireAdministrator(by, "make accounts");
        if (account.name.length() > MAX_NAME || exists(account.name)) {
            throw new AccountRefusal.InvalidAccount("its name is taken, or longer than " + MAX_NAME + " characters")
                    .exception();
        } else if (!account.roles.stream()
                .allMatch(role -> row(role).filter(found -> found.role).isPresent())) {
            throw new AccountRefusal.InvalidAccount("one of its roles does not exist").exception();
        }
        database.update(manager -> manager.persist(account));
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
