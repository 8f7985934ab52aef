package org.pandocms.core.search;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.store.Columns;

/** How often some words have found nothing. */
@Entity
@Table(name = "search_miss")
class MissRow {

    @Id
    String id;

    @Column(name = "site_id")
    byte[] site;

    String language;
    String words;
    long times;

    @Column(name = "last_time")
    long lastTime;

    protected MissRow() {}

    MissRow(String id, ItemId site, Language language, String words) {
        this.id = id;
        this.site = Columns.bytes(site);
        this.language = language.code();
        this.words = words;
    }
}
