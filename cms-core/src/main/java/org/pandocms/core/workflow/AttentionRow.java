package org.pandocms.core.workflow;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.pandocms.core.identity.User;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Columns;

/** Whom an item waits for: its assignee, or someone whom an open comment mentions. */
@Entity
@Table(name = "attention")
class AttentionRow {
    static final long ASSIGNED = 0;

    @Id
    long id;

    @Column(name = "user_name")
    String userName;

    @Column(name = "item_id")
    byte[] itemId;

    @Column(name = "language_code")
    String language;

    @Column(name = "entry_id")
    long entryId;

    protected AttentionRow() {}

    AttentionRow(long id, User user, Item item, long entryId) {
        this.id = id;
        this.userName = user.name();
        this.itemId = Columns.bytes(item.id());
        this.language = item.language().code();
        this.entryId = entryId;
    }
}
