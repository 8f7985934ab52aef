package org.pandocms.core.editing;

import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Scope;
import org.pandocms.core.versions.FirstVersion;

/** Writes values into the right documents of one item, for one language and version. */
final class VersionEdit {
    private final Item seen;
    private StoredItem item;
    private int version;

    VersionEdit(Item seen, StoredItem item) {
        this.seen = seen;
        this.item = item;
        this.version = seen.version();
    }

    /** A null value resets the field. */
    void set(FieldDefinition field, @Nullable String value) {
        if (value == null) {
            // An import may have stored the value at another level than the template says.
            for (Scope scope : Scope.values()) {
                item = item.with(scope.slot(seen.language(), version), field.id(), null);
            }
            return;
        }
        if (field.scope() == Scope.VERSIONED && version == 0) {
            // Otherwise a change to one field would empty all that the page showed by item fallback.
            item = FirstVersion.addTo(item, seen, true);
            version = 1;
        }
        item = item.with(field.scope().slot(seen.language(), version), field.id(), value);
    }

    StoredItem result() {
        return item;
    }
}
