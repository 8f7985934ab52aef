package org.pandocms.core.layoutediting;

import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.Item;

/**
 * Chooses a device's layout item. The components stay.
 *
 * @param layout an id or a path; empty for none
 */
public record SetLayout(LayoutTarget target, String layout) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        return target.edit(changes, edit -> {
            if (layout.isBlank()) {
                edit.presentDevice().ifPresent(device -> device.attributes.remove("l"));
            } else {
                Item found =
                        ComponentValues.definition(edit.item().reader(), layout, SystemIds.LAYOUT_TEMPLATE, "layout");
                ComponentValues.setId(edit.device(), "l", found.id());
            }
        });
    }

    @Override
    public String event() {
        return "layout:set";
    }
}
