package org.pandocms.core.layoutediting;

import java.util.Map;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;

/**
 * Sets one attribute of several components. Those that the layer doesn't have are passed over.
 *
 * @param values by uid; an empty one removes the attribute
 */
public record SetAttributes(LayoutTarget target, String attribute, Map<ItemId, String> values)
        implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        return target.edit(
                changes,
                edit -> edit.entries().forEach((uid, entry) -> {
                    String value = values.get(uid);
                    if (value != null && !value.equals(entry.get(attribute))) {
                        entry.attributes.compute(attribute, (name, former) -> value.isEmpty() ? null : value);
                    }
                }));
    }
}
