package org.pandocms.core.pageediting;

import static org.pandocms.core.pageediting.Pages.arrangement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Area;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.Item;

/** A page's own components as a plain tree, on which a test makes the changes that it expects. */
record Shape(Map<Area, List<ItemId>> rows, Map<ItemId, String> values) {
    static Shape of(Item page) {
        var shape = new Shape(new HashMap<>(), new LinkedHashMap<>());
        Arrangement arrangement = arrangement(page);
        for (Component each : Layout.of(page).components()) {
            shape.put(each.uid(), new Spot(arrangement.areaOf(each), null));
            shape.values.put(each.uid(), each.hidden() + " " + each.parameter("size"));
        }
        return shape;
    }

    void put(ItemId uid, Spot spot) {
        lift(uid);
        List<ItemId> row = rows.computeIfAbsent(spot.area(), area -> new ArrayList<>());
        row.add(row.contains(spot.before()) ? row.indexOf(spot.before()) : row.size(), uid);
    }

    void remove(ItemId uid) {
        for (ItemId each : subtree(uid)) {
            lift(each);
            values.remove(each);
        }
    }

    void duplicate(ItemId uid, ItemId copy) {
        List<ItemId> originals = subtree(uid);
        UnaryOperator<ItemId> renewed = each -> each.equals(uid) ? copy : ItemId.derivedFrom(copy + " " + each);
        originals.forEach(each -> values.put(renewed.apply(each), values.get(each)));
        Map.copyOf(rows).forEach((area, row) -> {
            if (originals.contains(area.owner())) {
                rows.put(
                        new Area(renewed.apply(area.owner()), area.name(), area.repeat()),
                        new ArrayList<>(row.stream().map(renewed).toList()));
            } else if (row.contains(uid)) {
                row.add(row.indexOf(uid) + 1, copy);
            }
        });
    }

    List<ItemId> subtree(ItemId uid) {
        var found = new ArrayList<>(List.of(uid));
        rows.forEach((area, row) -> {
            if (uid.equals(area.owner())) {
                row.forEach(child -> found.addAll(subtree(child)));
            }
        });
        return found;
    }

    private void lift(ItemId uid) {
        rows.values().forEach(row -> row.remove(uid));
        rows.values().removeIf(List::isEmpty);
    }
}
