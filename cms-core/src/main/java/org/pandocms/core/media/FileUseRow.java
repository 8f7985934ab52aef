package org.pandocms.core.media;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.store.Columns;

/** Says that an item has or had a file, so that the same bytes can be recognised. */
@Entity
@Table(name = "media_file")
class FileUseRow {

    @Id
    long id;

    @Column(name = "file_hash")
    String hash;

    @Column(name = "item_id")
    byte[] itemId;

    protected FileUseRow() {}

    FileUseRow(long id, String hash, ItemId item) {
        this.id = id;
        this.hash = hash;
        this.itemId = Columns.bytes(item);
    }
}
