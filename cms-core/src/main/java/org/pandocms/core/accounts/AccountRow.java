package org.pandocms.core.accounts;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Names;

/** A user or a role. */
@Entity
@Table(name = "account")
class AccountRow {
    @Id
    @Column(name = "name_key")
    String key;

    String name;

    @Column(name = "is_role")
    boolean role;

    boolean administrator;

    boolean disabled;

    String email = "";

    @Column(name = "email_key")
    String emailKey = "";

    @Column(name = "full_name")
    String fullName = "";

    @Column(name = "language_code")
    String language = "";

    @Column(name = "time_zone")
    String timeZone = "";

    @Column(name = "password_hash")
    @Nullable
    String passwordHash;

    @Column(name = "totp_secret")
    String totpSecret = "";

    /** The time step of the last code that was taken, so that none is taken twice. */
    @Column(name = "totp_step")
    long totpStep;

    @Column(name = "recovery_hashes")
    String recoveryHashes = "";

    /** A hash of the identity provider's name and of its id for the user. */
    @Column(name = "sso_subject")
    String ssoSubject = "";

    /** The keys of the roles that it is directly in. */
    @ElementCollection
    @CollectionTable(name = "membership", joinColumns = @JoinColumn(name = "member_key"))
    @Column(name = "role_key")
    Set<String> roles = new HashSet<>();

    protected AccountRow() {}

    AccountRow(String name, boolean role) {
        this.key = keyOf(name);
        this.name = User.qualified(name);
        this.role = role;
    }

    static String keyOf(String name) {
        return Names.key(User.qualified(name.strip()));
    }

    /** Refuses a profile that is wrong. */
    void set(Profile given) {
        Profile profile = AccountRules.checked(given);
        fullName = profile.fullName();
        email = profile.email();
        emailKey = emailKeyOf(email);
        language = profile.language();
        timeZone = profile.timeZone();
    }

    static String emailKeyOf(String address) {
        String key = address.strip().toLowerCase(Locale.ROOT);
        return key.substring(0, Math.min(key.length(), AccountRules.MAX_EMAIL));
    }

    Profile profile() {
        return new Profile(fullName, email, language, timeZone);
    }

    void endTwoStep() {
        totpSecret = "";
        recoveryHashes = "";
    }

    Account toAccount(RoleGraph graph) {
        Account.Entry local = passwordHash == null ? Account.Entry.NONE : Account.Entry.PASSWORD;
        return new Account(
                name,
                role,
                graph.namesOf(roles),
                administrator,
                disabled,
                profile(),
                ssoSubject.isEmpty() ? local : Account.Entry.SINGLE_SIGN_ON,
                !totpSecret.isEmpty());
    }
}
