package org.pandocms.core.accounts;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.util.HashSet;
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

    String email;

    @Column(name = "password_hash")
    @Nullable
    String passwordHash;

    /** The keys of the roles that it is directly in. */
    @ElementCollection
    @CollectionTable(name = "membership", joinColumns = @JoinColumn(name = "member_key"))
    @Column(name = "role_key")
    Set<String> roles = new HashSet<>();

    protected AccountRow() {}

    /** An account without a password is a role. */
    AccountRow(String name, @Nullable String passwordHash, boolean administrator, String email, Set<String> roles) {
        this.key = keyOf(name);
        this.name = User.qualified(name);
        this.role = passwordHash == null;
        this.administrator = administrator;
        this.email = email;
        this.passwordHash = passwordHash;
        roles.forEach(each -> this.roles.add(keyOf(each)));
    }

    static String keyOf(String name) {
        return Names.key(User.qualified(name.strip()));
    }
}
