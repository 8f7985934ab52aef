package org.pandocms.core.layoutediting;

import java.util.HashMap;
import java.util.Map;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.reading.Item;

/** The two layers that an item has of its own. */
public enum Layer {
    /** For all languages and versions. */
    SHARED,
    /** For one version. It lies above the shared layer. */
    FINAL;

    public ItemId field() {
        return this == SHARED ? SystemFields.SHARED_LAYOUT : SystemFields.FINAL_LAYOUT;
    }

    /** The layer that brings each of an item's components on a device. Those from standard values are in none. */
    public static Map<ItemId, Layer> bringing(Item item, ItemId device) {
        var layers = new HashMap<ItemId, Layer>();
        for (Layer layer : values()) {
            new LayerEdit(item, layer, device).brought().forEach(uid -> layers.put(uid, layer));
        }
        return layers;
    }
}
