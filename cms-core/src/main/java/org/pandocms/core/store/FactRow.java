package org.pandocms.core.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "installation_fact")
class FactRow {
    @Id
    String name;

    String fact;

    protected FactRow() {}

    FactRow(String name, String fact) {
        this.name = name;
        this.fact = fact;
    }
}
