package org.pandocms.core.locks;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;

/** A lock as it is stored. */
@Entity
@Table(name = "item_lock")
class LockRow {
    @Id
    @Column(name = "item_id")
    String itemId;

    @Column(name = "owner_key")
    String ownerKey;

    @Column(name = "owner_name")
    String ownerName;

    @Column(name = "since_millis")
    long sinceMillis;

    @Column(name = "active_millis")
    long activeMillis;

    protected LockRow() {}

    LockRow(Lock lock) {
        this.itemId = lock.item().toString();
        this.ownerKey = Names.key(lock.owner());
        this.ownerName = lock.owner();
        this.sinceMillis = lock.since().toEpochMilli();
        this.activeMillis = lock.lastActive().toEpochMilli();
    }

    Lock lock() {
        return new Lock(
                ItemId.of(itemId), ownerName, Instant.ofEpochMilli(sinceMillis), Instant.ofEpochMilli(activeMillis));
    }
}
