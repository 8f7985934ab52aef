package org.pandocms.core.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "link")
class LinkRow {
    @Id
    long id;

    @Column(name = "item_id")
    byte[] itemId;

    String slot;

    @Column(name = "field_id")
    byte[] fieldId;

    @Column(name = "target_id")
    byte[] targetId;

    String path;

    protected LinkRow() {}

    LinkRow(long id, LinkEntry link) {
        this.id = id;
        this.itemId = Columns.bytes(link.item());
        this.slot = link.slot().toString();
        this.fieldId = Columns.bytes(link.field());
        this.targetId = Columns.bytes(link.key());
        this.path = link.path();
    }
}
