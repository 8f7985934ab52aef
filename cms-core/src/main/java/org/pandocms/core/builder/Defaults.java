package org.pandocms.core.builder;

import java.util.Map;
import java.util.Optional;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.Templates;

/** Gives the item that holds a template's standard values, and makes it if there is none. */
public record Defaults(String template) implements Action<ItemId> {

    public static Optional<ItemId> of(Item template) {
        return template.reader().definitions().templates().get(template.id()).standardValues().stream()
                .filter(values -> values.template().equals(template.id()))
                .map(StoredItem::id)
                .findFirst();
    }

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Item type = ContentReader.within(changes).require(template);
        String id = type.id().toString();
        return of(type).orElseGet(() ->
                new CreateItem(id, Templates.STANDARD_VALUES_NAME, id, Language.ENGLISH, Map.of()).applyTo(changes));
    }

    @Override
    public String event() {
        return "item:create";
    }
}
