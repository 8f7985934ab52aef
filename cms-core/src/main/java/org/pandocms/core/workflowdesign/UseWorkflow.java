package org.pandocms.core.workflowdesign;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Access;
import org.pandocms.core.templates.Templates;

/** Sets a template's default workflow on its standard values, which are made if it has none. */
public record UseWorkflow(String template, Optional<ItemId> workflow) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        Access.requireAdministrator(changes.author(), "design workflows");
        ContentReader reader = ContentReader.within(changes);
        Item type = reader.require(template);
        ItemId values = ItemId.parse(type.stored().ownText(SystemFields.STANDARD_VALUES))
                .flatMap(reader::item)
                .or(() -> type.children().stream()
                        .filter(child -> Templates.isStandardValues(child.stored()))
                        .findFirst())
                .map(Item::id)
                .orElseGet(() -> new CreateItem(
                                template, Templates.STANDARD_VALUES_NAME, template, Language.ENGLISH, Map.of())
                        .applyTo(changes));
        Item defaults = ContentReader.within(changes).require(values);
        // Only an empty value of its own frees a template from the workflow of a base template.
        boolean inherits = defaults.field(SystemFields.DEFAULT_WORKFLOW)
                .filter(field -> !defaults.inherited(field).value().isEmpty())
                .isPresent();
        var fields = new HashMap<String, @Nullable String>();
        fields.put(
                SystemFields.DEFAULT_WORKFLOW.toString(),
                workflow.map(id -> reader.require(id).id().braced()).orElse(inherits ? "" : null));
        return new SaveFields(values, Language.ENGLISH, 0, fields, null).applyTo(changes);
    }

    @Override
    public String event() {
        return "item:save";
    }
}
