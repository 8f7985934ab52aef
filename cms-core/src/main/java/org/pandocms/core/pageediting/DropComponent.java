package org.pandocms.core.pageediting;

import java.util.ArrayList;
import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.RemoveComponent;

/** Removes a component with all that is shown inside it. Their content stays. */
public record DropComponent(EditedLayout layout, ItemId uid) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ShownLayout shown = layout.open(changes);
        Component container = shown.loose(uid);
        var doomed = new ArrayList<>(List.of(container));
        doomed.addAll(shown.arrangement.inside(container));
        for (Layer layer : layout.layers()) {
            List<ItemId> left = shown.uidsIn(layer);
            for (Component component : doomed) {
                if (left.contains(component.uid())) {
                    new RemoveComponent(layout.target(layer), component.uid()).applyTo(changes);
                    left = shown.uidsIn(layer);
                }
            }
        }
        return layout.page();
    }

    @Override
    public String event() {
        return "component:remove";
    }
}
