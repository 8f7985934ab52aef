package org.pandocms.core.pageediting;

import java.util.HashSet;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.RemoveComponents;

/** Removes a component with all that is shown inside it. Their content stays. */
public record DropComponent(EditedLayout layout, ItemId uid) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ShownLayout shown = layout.open(changes);
        Component container = shown.loose(uid);
        var doomed = new HashSet<>(Set.of(uid));
        shown.arrangement.inside(container).forEach(each -> doomed.add(each.uid()));
        for (Layer layer : layout.layers()) {
            new RemoveComponents(layout.target(layer), doomed).applyTo(changes);
        }
        new Settling(changes, layout, shown).run();
        return layout.page();
    }

    @Override
    public String event() {
        return "component:remove";
    }
}
