package org.pandocms.core.accounts;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.identity.TokenScope;
import org.pandocms.core.item.Sha256;

/** An API token. Only its hash is kept, so the database can't give it away. */
@Entity
@Table(name = "access_token")
class TokenRow {
    /** The user of a data folder's token. */
    static final String LOCAL = "";

    private static final int ID_LENGTH = 16;

    @Id
    @Column(name = "token_hash")
    String hash;

    @Column(name = "user_key")
    String userKey;

    String name;

    String scopes;

    @Column(name = "made_millis")
    long madeMillis;

    @Column(name = "used_millis")
    volatile long usedMillis;

    @Column(name = "expires_millis")
    long expiresMillis;

    protected TokenRow() {}

    TokenRow(String token, String userKey, String name, Set<TokenScope> scopes, Instant made, Duration lifetime) {
        this.hash = Sha256.hex(token);
        this.userKey = userKey;
        this.name = name;
        this.scopes = scopes.stream().sorted().map(TokenScope::word).collect(Collectors.joining(" "));
        this.madeMillis = made.toEpochMilli();
        this.expiresMillis = made.plus(lifetime).toEpochMilli();
    }

    Set<TokenScope> scopeSet() {
        return Stream.of(scopes.split(" ", -1))
                .flatMap(word -> TokenScope.parse(word).stream())
                .collect(Collectors.toSet());
    }

    ApiTokens.Listed toListed() {
        return new ApiTokens.Listed(
                hash.substring(0, ID_LENGTH),
                name,
                List.of(scopes.split(" ", -1)),
                Instant.ofEpochMilli(madeMillis),
                usedMillis == 0 ? null : Instant.ofEpochMilli(usedMillis),
                Instant.ofEpochMilli(expiresMillis));
    }
}
