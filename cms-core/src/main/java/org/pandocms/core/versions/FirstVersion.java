package org.pandocms.core.versions;

import java.util.Map;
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

/** The first version in a language ends item fallback, so it takes over some of what the page showed through that. */
public final class FirstVersion {
    private FirstVersion() {}

    /**
     * Fields that fall back by themselves go on doing so.
     *
     * @param seen the item in a language in which it has no version
     * @param withContent false to take the layout alone
     */
    public static StoredItem addTo(StoredItem stored, Item seen, boolean withContent) {
        StoredItem item = stored.with(new Slot(seen.language(), 1), FieldValues.EMPTY);
        for (FieldValue field : seen.fields()) {
            FieldDefinition definition = field.definition();
            boolean wanted = field.id().equals(SystemFields.FINAL_LAYOUT) || (withContent && !definition.isStandard());
            Slot slot = definition.scope().slot(seen.language(), 1);
            if (wanted
                    && field.origin() == Origin.FALLBACK
                    && !definition.fallsBack()
                    && item.values(slot).get(field.id()) == null) {
                Map<ItemId, Hint> hint =
                        seen.knowsByName(field) ? Map.of() : Map.of(field.id(), new Hint(field.name(), "", ""));
                item = item.with(
                        slot, item.values(slot).overlaidWith(new FieldValues(Map.of(field.id(), field.value()), hint)));
            }
        }
        return item;
    }
}
