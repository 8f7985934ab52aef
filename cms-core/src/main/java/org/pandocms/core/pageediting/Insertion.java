package org.pandocms.core.pageediting;

import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layoutediting.AddGroup;
import org.pandocms.core.layoutediting.ComponentGroup;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.LayoutRefusal;
import org.pandocms.core.layoutediting.LayoutTarget;
import org.pandocms.core.layoutediting.MoveComponent;
import org.pandocms.core.layoutediting.Position;

/** Puts a group at a spot, in the lowest layer that can take it. */
final class Insertion {
    private Insertion() {}

    static void run(ChangeSet changes, EditedLayout layout, ShownLayout shown, ComponentGroup group, Spot spot) {
        List<Component> tops = group.tops();
        if (tops.isEmpty()) {
            throw new LayoutRefusal.BadInput("section", "has no components").exception();
        }
        group.components().stream()
                .map(Component::rendering)
                .distinct()
                .forEach(rendering -> Gallery.requireOffered(shown.page, rendering));
        String key = shown.keyOf(spot.area());
        ItemId first = tops.get(0).uid();
        boolean shared = layout.allLanguages() && shown.reaches(Layer.SHARED, spot.area());
        if (shared) {
            new AddGroup(layout.target(Layer.SHARED), group, shown.positionIn(Layer.SHARED, spot, key, first))
                    .applyTo(changes);
        }
        LayoutTarget own = layout.target(Layer.FINAL);
        Position position = shown.positionIn(Layer.FINAL, spot, key, first);
        if (!shared || !shown.uidsIn(Layer.FINAL).contains(first)) {
            new AddGroup(own, group, position).applyTo(changes);
        } else if (!tops.stream().allMatch(top -> shown.standsAt(top.uid(), spot, key))) {
            for (Component top : tops) {
                new MoveComponent(own, top.uid(), position).applyTo(changes);
                position = new Position(key, null, 0, null, top.uid());
            }
        }
        new Settling(changes, layout, shown)
                .expecting(tops.stream().map(Component::uid).toList(), spot)
                .run();
    }
}
