package org.pandocms.core.accounts;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.store.Ledger;

/** A link that lets its holder choose a password. Only the hash of its secret is kept. */
@Entity
@Table(name = "password_link")
class PasswordLinkRow {
    @Id
    @Column(name = "secret_hash")
    String hash;

    @Column(name = "user_key")
    String userKey;

    /** Whether the account is yet to be made, from what follows. */
    boolean registers;

    String name;

    String email;

    @Column(name = "full_name")
    String fullName;

    /** Their keys, parted by bars. */
    String roles = "";

    @Column(name = "expires_millis")
    long expiresMillis;

    protected PasswordLinkRow() {}

    PasswordLinkRow(String secret, AccountRow user, Instant expires) {
        this.hash = Sha256.hex(secret);
        this.userKey = user.key;
        this.name = user.name;
        this.email = user.email;
        this.fullName = user.fullName;
        this.expiresMillis = expires.toEpochMilli();
    }

    static void withdraw(String userKey, Ledger ledger) {
        ledger.manager()
                .createQuery("delete from PasswordLinkRow l where l.userKey = :key")
                .setParameter("key", userKey)
                .executeUpdate();
    }

    Profile profile() {
        return new Profile(fullName, email, "", "");
    }
}
