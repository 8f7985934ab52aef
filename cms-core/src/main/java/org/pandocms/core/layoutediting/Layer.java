package org.pandocms.core.layoutediting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Component;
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

    /** The item's components on the default device, as this layer and those below it make them. */
    public List<Component> componentsOf(Item item) {
        return new LayerEdit(item, this, SystemIds.DEFAULT_DEVICE).components();
    }

    /** The components that this layer adds, changes or moves on the default device. */
    public Set<ItemId> touchedIn(Item item) {
        return new LayerEdit(item, this, SystemIds.DEFAULT_DEVICE).touched();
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
