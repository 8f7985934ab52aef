package org.pandocms.core.pageediting;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.PlaceholderKey;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.LayoutRefusal;
import org.pandocms.core.layoutediting.LayoutTarget;
import org.pandocms.core.layoutediting.MoveComponent;
import org.pandocms.core.layoutediting.SetAttributes;

/** Moves a component with all that is shown inside it. */
public record RelocateComponent(EditedLayout layout, ItemId uid, Spot spot) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ShownLayout shown = layout.open(changes);
        Component moved = shown.loose(uid);
        List<Component> inside = shown.arrangement.inside(moved);
        ItemId owner = spot.area().owner();
        if (uid.equals(owner) || inside.stream().anyMatch(each -> each.uid().equals(owner))) {
            throw new LayoutRefusal.IntoItself(uid).exception();
        }
        boolean leaves = !shown.arrangement.areaOf(moved).equals(spot.area());
        String key = leaves ? shown.keyOf(spot.area()) : moved.placeholder();
        if (uid.equals(spot.before()) || shown.standsAt(uid, spot, key)) {
            return layout.page();
        }
        for (Layer layer : layout.layers()) {
            if (shown.uidsIn(layer).contains(uid) && shown.reaches(layer, spot.area())) {
                LayoutTarget target = layout.target(layer);
                if (leaves) {
                    new SetAttributes(target, "ph", pinned(inside, shown.arrangement)).applyTo(changes);
                }
                if (!shown.standsAt(uid, spot, key)) {
                    new MoveComponent(target, uid, shown.positionIn(layer, spot, key, uid)).applyTo(changes);
                }
            }
        }
        return layout.page();
    }

    /** Keys that name no owner by uid would lose it in another place, so they are made to. */
    private static Map<ItemId, String> pinned(List<Component> inside, Arrangement arrangement) {
        return inside.stream()
                .filter(each -> !Objects.equals(
                        PlaceholderKey.parse(each.placeholder()).ownerUid(),
                        arrangement.areaOf(each).owner()))
                .collect(Collectors.toMap(
                        Component::uid, each -> arrangement.areaOf(each).key()));
    }

    @Override
    public String event() {
        return "component:move";
    }
}
