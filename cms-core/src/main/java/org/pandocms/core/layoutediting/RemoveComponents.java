package org.pandocms.core.layoutediting;

import java.util.HashSet;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layoutxml.LayoutElement;

/** Removes exactly these components, whatever lies inside them. Those that the layer doesn't have are passed over. */
public record RemoveComponents(LayoutTarget target, Set<ItemId> uids) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        return target.edit(changes, edit -> {
            var removed = new HashSet<LayoutElement>();
            edit.entries().forEach((uid, entry) -> {
                if (uids.contains(uid)) {
                    removed.add(entry);
                }
            });
            edit.presentDevice().ifPresent(device -> device.children.removeIf(removed::contains));
        });
    }
}
