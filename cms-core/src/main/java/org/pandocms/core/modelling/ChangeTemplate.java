package org.pandocms.core.modelling;

import java.util.TreeMap;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Template;
import org.pandocms.core.templates.Templates;

/**
 * Gives an item another template, and loses nothing. A value goes to the new template's field of the same name, if that can
 * hold it. Any other stays under its id, and shows again if the item gets its old template back.
 */
public record ChangeTemplate(String item, String template) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes);
        Item changed = reader.require(item);
        Item wanted = reader.find(template)
                .filter(found -> found.is(SystemIds.TEMPLATE))
                .orElseThrow(() -> new ModellingRefusal.NotATemplate(template).exception());
        if (changed.stored().isPackaged() || Templates.isStandardValues(changed.stored())) {
            throw new ModellingRefusal.FixedTemplate(changed.path()).exception();
        }
        changes.tree().put(retemplated(reader.definitions(), changed.stored(), wanted.id()));
        return changed.id();
    }

    public static StoredItem retemplated(Definitions definitions, StoredItem item, ItemId template) {
        Template target = definitions.templates().get(template);
        var orphans = new TreeMap<ItemId, FieldDefinition>();
        item.documents()
                .forEach((slot, document) -> document.values().values().keySet().stream()
                        .filter(field -> target.field(field).isEmpty())
                        .forEach(field -> orphans.computeIfAbsent(
                                field,
                                id -> definitions
                                        .templates()
                                        .get(item.template())
                                        .field(id)
                                        .orElseGet(() -> FieldDefinition.guess(id, slot, document.values())))));
        boolean isPattern = Templates.isPattern(definitions.tree(), item);
        StoredItem result = item.withTemplate(template);
        for (FieldDefinition from : orphans.values()) {
            FieldDefinition to = target.field(from.name()).orElse(null);
            // A value must not become a setting, such as the item's rights, by its name.
            if (to != null && !to.isStandard() && result.ownValue(to.id()) == null) {
                FieldMigration.Outcome outcome = new FieldMigration(from, to).of(result, isPattern);
                result = outcome.lost().isEmpty() ? outcome.item() : result;
            }
        }
        return result;
    }

    @Override
    public String event() {
        return "item:change-template";
    }
}
