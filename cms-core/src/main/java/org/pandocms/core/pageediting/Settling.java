package org.pandocms.core.pageediting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Area;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.OrderComponents;
import org.pandocms.core.layoutediting.SetAttributes;
import org.pandocms.core.reading.Item;

/**
 * Puts back what an edit has displaced. A final delta's entries follow their anchors in the shared layer, and the
 * guessed owner of a static key depends on all other components.
 */
final class Settling {
    private final ChangeSet changes;
    private final EditedLayout layout;
    private final ShownLayout shown;
    private final List<ItemId> order = new ArrayList<>();
    private final Map<ItemId, Area> areas = new HashMap<>();

    Settling(ChangeSet changes, EditedLayout layout, ShownLayout shown) {
        this.changes = changes;
        this.layout = layout;
        this.shown = shown;
        for (Component component : Layout.of(shown.page).components()) {
            order.add(component.uid());
            areas.put(component.uid(), shown.arrangement.areaOf(component));
        }
    }

    /** These are meant to have come to a spot. */
    Settling expecting(List<ItemId> arrivals, Spot spot) {
        order.removeAll(arrivals);
        order.addAll(shown.follower(spot, arrivals.get(0)).map(order::indexOf).orElse(order.size()), arrivals);
        arrivals.forEach(uid -> areas.put(uid, spot.area()));
        return this;
    }

    void run() {
        restoreOrder();
        // A pin may change the guess for others. It holds for good, so each component needs at most one of each kind.
        var tried = new HashSet<String>();
        for (Map<ItemId, String> keys = pins(tried); !keys.isEmpty(); keys = pins(tried)) {
            pin(keys);
        }
    }

    /** Another language keeps its key if it has the component elsewhere, or lacks the owner. */
    void pin(Map<ItemId, String> keys) {
        if (keys.isEmpty()) {
            return;
        }
        if (layout.allLanguages()) {
            Item page = shown.now();
            Map<ItemId, String> seen = keysOf(Layout.of(page).components());
            Map<ItemId, String> shared = keysOf(Layer.SHARED.componentsOf(page));
            var forAll = new HashMap<>(keys);
            forAll.keySet().removeIf(uid -> {
                ItemId owner = Objects.requireNonNull(areas.get(uid)).owner();
                return !Objects.equals(seen.get(uid), shared.get(uid))
                        || (owner != null && seen.containsKey(owner) && !shared.containsKey(owner));
            });
            new SetAttributes(layout.target(Layer.SHARED), "ph", forAll).applyTo(changes);
        }
        new SetAttributes(layout.target(Layer.FINAL), "ph", keys).applyTo(changes);
    }

    private void restoreOrder() {
        List<ItemId> present =
                Layout.of(shown.now()).components().stream().map(Component::uid).toList();
        Map<Area, List<ItemId>> actual = rows(present);
        List<List<ItemId>> wrong =
                rows(order.stream().filter(Set.copyOf(present)::contains).toList()).entrySet().stream()
                        .filter(row -> !row.getValue().equals(actual.get(row.getKey())))
                        .map(Map.Entry::getValue)
                        .toList();
        if (!wrong.isEmpty()) {
            new OrderComponents(layout.target(Layer.FINAL), wrong).applyTo(changes);
        }
    }

    private Map<Area, List<ItemId>> rows(List<ItemId> uids) {
        var rows = new LinkedHashMap<Area, List<ItemId>>();
        for (ItemId uid : uids) {
            Area area = areas.get(uid);
            if (area != null) {
                rows.computeIfAbsent(area, key -> new ArrayList<>()).add(uid);
            }
        }
        return rows;
    }

    private Map<ItemId, String> pins(Set<String> tried) {
        Item page = shown.now();
        Arrangement arrangement = layout.arranger().apply(page);
        var keys = new HashMap<ItemId, String>();
        for (Component component : Layout.of(page).components()) {
            Area wanted = areas.get(component.uid());
            Area actual = arrangement.areaOf(component);
            if (wanted != null
                    && !(Objects.equals(wanted.owner(), actual.owner())
                            && wanted.name().equals(actual.name()))) {
                // Where the plain name is what misleads the guess, the key must say that no component owns it.
                String key = wanted.owner() == null && component.placeholder().equalsIgnoreCase(wanted.name())
                        ? new Area(ItemId.NONE, wanted.name(), 0).key()
                        : wanted.key();
                if (tried.add(component.uid() + key)) {
                    keys.put(component.uid(), key);
                }
            }
        }
        return keys;
    }

    private static Map<ItemId, String> keysOf(List<Component> components) {
        return components.stream().collect(Collectors.toMap(Component::uid, Component::placeholder));
    }
}
