package org.pandocms.core.accounts;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Sha256;

/** A browser that is signed in. Only the hash of its cookie is kept, so the database can't give it away. */
@Entity
@Table(name = "browser_session")
class SessionRow {
    @Id
    @Column(name = "secret_hash")
    String hash;

    @Column(name = "user_key")
    String userKey;

    @Column(name = "in_editor")
    boolean inEditor;

    @Column(name = "viewing_as")
    String viewingAs = "";

    String address;

    String agent;

    @Column(name = "started_millis")
    long startedMillis;

    @Column(name = "seen_millis")
    volatile long seenMillis;

    protected SessionRow() {}

    SessionRow(String secret, User user, Sessions.Place place, String address, String agent, long now) {
        this.hash = Sha256.hex(secret);
        this.userKey = AccountRow.keyOf(user.name());
        this.inEditor = place == Sessions.Place.EDITOR;
        this.address = plain(address, 100);
        this.agent = plain(agent, 255);
        this.startedMillis = now;
        this.seenMillis = now;
    }

    private static String plain(String text, int length) {
        return text.substring(0, Math.min(text.length(), length)).replaceAll("[^ -~]", "?");
    }

    Sessions.Place place() {
        return inEditor ? Sessions.Place.EDITOR : Sessions.Place.SITE;
    }
}
