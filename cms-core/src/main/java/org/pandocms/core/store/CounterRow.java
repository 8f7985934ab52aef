package org.pandocms.core.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A named number that writers lock: the head of a timeline, or the last row id that was handed out. */
@Entity
@Table(name = "counter")
class CounterRow {
    @Id
    String name;

    @Column(name = "last_number")
    long lastNumber;

    protected CounterRow() {}
}
