package org.pandocms.core.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.pandocms.core.item.ItemId;

/** An index from a merged id to an item that has carried it. The item's own row says whether it does at a step. */
@Entity
@Table(name = "merged_id")
class MergedIdRow {
    @Id
    long id;

    @Column(name = "merged_id")
    byte[] mergedId;

    @Column(name = "item_id")
    byte[] itemId;

    protected MergedIdRow() {}

    MergedIdRow(long id, ItemId mergedId, ItemId itemId) {
        this.id = id;
        this.mergedId = Columns.bytes(mergedId);
        this.itemId = Columns.bytes(itemId);
    }
}
