package org.pandocms.core.preview;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Columns;

@Entity
@Table(name = "review_link")
class ReviewLinkRow {
    @Id
    long id;

    @Column(name = "secret_hash")
    String secretHash;

    @Column(name = "item_id")
    byte[] itemId;

    @Column(name = "language_code")
    String language;

    String author;

    @Column(name = "expires_millis")
    long expiresMillis;

    protected ReviewLinkRow() {}

    ReviewLinkRow(long id, String secret, Item page, Instant expires) {
        this.id = id;
        this.secretHash = Sha256.hex(secret);
        this.itemId = Columns.bytes(page.id());
        this.language = page.language().code();
        this.author = page.reader().user().name();
        this.expiresMillis = expires.toEpochMilli();
    }

    ReviewLinks.Grant toGrant() {
        return new ReviewLinks.Grant(
                id, Columns.id(itemId), new Language(language), author, Instant.ofEpochMilli(expiresMillis));
    }
}
