package org.pandocms.core.layout;

import java.util.ArrayList;
import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;

/** The layers of an item's layout as XML, lowest first and without the blank ones. */
public final class Layers {
    private Layers() {}

    /** The standard values' shared and final layouts, bases first, then the item's shared and final. */
    public static List<String> of(Item item) {
        return upTo(item, 2);
    }

    /** Those that lie below the item's own value of the shared or the final layout field. */
    public static List<String> below(Item item, ItemId field) {
        return upTo(item, field.equals(SystemFields.SHARED_LAYOUT) ? 0 : 1);
    }

    private static List<String> upTo(Item item, int ownLayers) {
        List<FieldValue> fields = List.of(
                item.field(SystemFields.SHARED_LAYOUT).orElseThrow(),
                item.field(SystemFields.FINAL_LAYOUT).orElseThrow());
        var layers = new ArrayList<String>();
        for (FieldValue field : fields) {
            int farthest = layers.size();
            item.standardValues(field).forEach(layer -> layers.add(farthest, layer));
        }
        for (FieldValue field : fields.subList(0, ownLayers)) {
            if (field.origin() != Origin.STANDARD) {
                layers.add(field.value());
            }
        }
        layers.removeIf(String::isBlank);
        return List.copyOf(layers);
    }
}
