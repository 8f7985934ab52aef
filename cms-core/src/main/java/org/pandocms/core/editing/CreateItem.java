package org.pandocms.core.editing;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.RightsRefusal;

/**
 * Creates an item with its first version. It inherits all but the given fields from its template's standard values.
 *
 * @param parent an id or a path
 * @param template an id or a path
 * @param fields values by field name or id
 */
public record CreateItem(
        ItemId id, String parent, String name, String template, Language language, Map<String, @Nullable String> fields)
        implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        var reader = ContentReader.within(changes, language);
        Item under = reader.find(parent).orElseThrow(() -> new EditRefusal.NoSuchParent(parent).exception());
        Item type = reader.find(template)
                .filter(found -> found.is(SystemIds.TEMPLATE))
                .orElseThrow(() -> new EditRefusal.NotATemplate(template).exception());
        if (changes.tree().lastKnown(id).isPresent()) {
            throw new IllegalArgumentException("The id " + id + " is in use");
        }
        // Refused here, because an item that its author can't read has no fields to save.
        if (!reader.may(Right.CREATE, under)) {
            throw new RightsRefusal.Denied(changes.author().name(), Right.CREATE, under.path()).exception();
        }
        changes.tree()
                .put(StoredItem.blank(id, under.id(), name, type.id()).with(new Slot(language, 1), FieldValues.EMPTY));
        return new SaveFields(id, language, 1, fields, null).applyTo(changes);
    }
}
