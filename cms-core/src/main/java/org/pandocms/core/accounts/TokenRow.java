package org.pandocms.core.accounts;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** An API token. Only its hash is kept, so the database can't give it away. */
@Entity
@Table(name = "api_token")
class TokenRow {
    @Id
    @Column(name = "token_hash")
    String hash;

    @Column(name = "user_key")
    String userKey;

    String purpose;

    @Column(name = "expires_millis")
    long expiresMillis;

    protected TokenRow() {}

    TokenRow(String hash, String userKey, String purpose, Instant expires) {
        this.hash = hash;
        this.userKey = userKey;
        this.purpose = purpose;
        this.expiresMillis = expires.toEpochMilli();
    }
}
