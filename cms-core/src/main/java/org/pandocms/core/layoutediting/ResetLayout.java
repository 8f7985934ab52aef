package org.pandocms.core.layoutediting;

import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;

/** Gives a layer back what it inherits: on the target's device, or if it names none, on all. That also clears a broken one. */
public record ResetLayout(LayoutTarget target) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        return target.device() == null ? target.save(changes, null) : target.edit(changes, LayerEdit::resetDevice);
    }

    @Override
    public String event() {
        return "layout:reset";
    }
}
