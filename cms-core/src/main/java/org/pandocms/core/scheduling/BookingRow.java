package org.pandocms.core.scheduling;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.pandocms.core.publishing.DueDate;
import org.pandocms.core.store.Columns;

/** When an item is next due: with a bundle, or by its own dates. */
@Entity
@Table(name = "booking")
class BookingRow {
    static final long BY_DATE = 0;

    @Id
    long id;

    @Column(name = "item_id")
    byte[] itemId;

    @Column(name = "bundle_id")
    long bundleId;

    @Column(name = "due_millis")
    long dueMillis;

    boolean arrives;

    @Column(name = "commit_number")
    long commitNumber;

    String author;

    /** How to publish it, without the item itself. Empty for a bundle, which has its own. */
    String request;

    protected BookingRow() {}

    BookingRow(long id, DueDate date, long bundleId, long commit, String author, String request) {
        this.id = id;
        this.itemId = Columns.bytes(date.item());
        this.bundleId = bundleId;
        this.dueMillis = date.time().toEpochMilli();
        this.arrives = date.arrives();
        this.commitNumber = commit;
        this.author = author;
        this.request = request;
    }

    DueDate date() {
        return new DueDate(Columns.id(itemId), Instant.ofEpochMilli(dueMillis), arrives);
    }
}
