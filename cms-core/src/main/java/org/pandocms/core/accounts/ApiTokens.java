package org.pandocms.core.accounts;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.store.Database;

/** Bearer tokens for the management API. They survive a restart. */
public final class ApiTokens {
    private static final Duration LIFETIME = Duration.ofDays(30);
    private static final Duration LOCAL_LIFETIME = Duration.ofDays(3650);

    private final Database database;
    private final Accounts accounts;
    private final Clock clock;

    public ApiTokens(Database database, Accounts accounts, Clock clock) {
        this.database = database;
        this.accounts = accounts;
        this.clock = clock;
    }

    public String issue(User user) {
        return issue(user, "api", LIFETIME);
    }

    /** The token that a server leaves in its data folder for the command line. It replaces that folder's last one. */
    public String issueLocal(User user, String folder) {
        String purpose = "local " + Sha256.hex(folder);
        database.update(manager -> manager.createQuery("delete from TokenRow t where t.purpose = :purpose")
                .setParameter("purpose", purpose)
                .executeUpdate());
        return issue(user, purpose, LOCAL_LIFETIME);
    }

    /** Refuses a token that is unknown or has expired. */
    public User userOf(String token) {
        return Optional.ofNullable(database.read(manager -> manager.find(TokenRow.class, Sha256.hex(token))))
                .filter(row -> row.expiresMillis > clock.millis())
                .flatMap(row -> accounts.user(row.userKey))
                .orElseThrow(() -> new AccountRefusal.BadToken().exception());
    }

    private String issue(User user, String purpose, Duration lifetime) {
        String token = Secrets.token();
        database.update(manager -> {
            manager.createQuery("delete from TokenRow t where t.expiresMillis < :now")
                    .setParameter("now", clock.millis())
                    .executeUpdate();
            manager.persist(new TokenRow(
                    Sha256.hex(token),
                    AccountRow.keyOf(user.name()),
                    purpose,
                    clock.instant().plus(lifetime)));
        });
        return token;
    }
}
