package org.pandocms.core.editing;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.Hint;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Scope;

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
            startFirstVersion();
        }
        item = item.with(field.scope().slot(seen.language(), version), field.id(), value);
    }

    /**
     * A first version ends item fallback. What the page showed only through that is copied, so that a change to one
     * field doesn't empty the others. Fields that fall back by themselves go on doing so.
     */
    private void startFirstVersion() {
        version = 1;
        item = item.with(new Slot(seen.language(), version), FieldValues.EMPTY);
        for (FieldValue field : seen.fields()) {
            FieldDefinition definition = field.definition();
            boolean shown = !definition.isStandard() || field.id().equals(SystemFields.FINAL_LAYOUT);
            Slot slot = definition.scope().slot(seen.language(), version);
            if (shown
                    && field.origin() == Origin.FALLBACK
                    && !definition.fallsBack()
                    && item.values(slot).get(field.id()) == null) {
                Map<ItemId, Hint> hint =
                        seen.knowsByName(field) ? Map.of() : Map.of(field.id(), new Hint(field.name(), "", ""));
                item = item.with(
                        slot, item.values(slot).overlaidWith(new FieldValues(Map.of(field.id(), field.value()), hint)));
            }
        }
    }

    StoredItem result() {
        return item;
    }
}
