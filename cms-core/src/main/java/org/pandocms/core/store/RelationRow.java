package org.pandocms.core.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.pandocms.core.item.ItemId;

/** Finds the items that have had a {@link Relation}. An item's own row says whether it does at a step. */
@Entity
@Table(name = "item_relation")
class RelationRow {
    @Id
    long id;

    int relation;

    @Column(name = "key_id")
    byte[] keyId;

    @Column(name = "item_id")
    byte[] itemId;

    protected RelationRow() {}

    RelationRow(long id, Relation relation, ItemId key, ItemId item) {
        this.id = id;
        this.relation = relation.column;
        this.keyId = Columns.bytes(key);
        this.itemId = Columns.bytes(item);
    }
}
