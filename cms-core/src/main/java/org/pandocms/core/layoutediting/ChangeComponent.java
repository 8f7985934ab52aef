package org.pandocms.core.layoutediting;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layoutxml.LayoutElement;
import org.pandocms.core.reading.ContentReader;

/**
 * Changes what is given of a component, and keeps the rest.
 *
 * @param datasource empty to clear it
 * @param parameters a null value removes one
 */
public record ChangeComponent(
        LayoutTarget target,
        ItemId uid,
        @Nullable String rendering,
        @Nullable String datasource,
        Map<String, @Nullable String> parameters)
        implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        return target.edit(changes, edit -> {
            ContentReader reader = edit.item().reader();
            LayoutElement entry = edit.entry(uid);
            if (rendering != null) {
                ItemId definition = ComponentValues.rendering(reader, rendering).id();
                if (!definition.equals(ItemId.of(entry.get("id")))) {
                    PlaceholderSettings.of(edit.item(), edit.page(), entry.get("ph"))
                            .requireAllowed(reader, definition);
                    entry.attributes.put("id", definition.braced());
                }
            }
            if (datasource != null) {
                ComponentValues.setDatasource(reader, entry, datasource);
            }
            ComponentValues.setParameters(edit.item(), entry, parameters);
        });
    }

    @Override
    public String event() {
        return "component:change";
    }
}
