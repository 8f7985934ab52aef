package org.pandocms.core.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.pandocms.core.item.ItemId;

/** Says that one of the draft's {@link Heights} was raised. */
@Entity
@Table(name = "item_height")
class HeightRow {
    @Id
    long id;

    @Column(name = "item_id")
    byte[] itemId;

    int height;

    protected HeightRow() {}

    HeightRow(long id, ItemId item, int height) {
        this.id = id;
        this.itemId = Columns.bytes(item);
        this.height = height;
    }
}
