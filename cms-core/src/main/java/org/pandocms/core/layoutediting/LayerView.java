package org.pandocms.core.layoutediting;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Component;
import org.pandocms.core.reading.Item;

/**
 * An item's layout on one device, as one layer and those below it make it.
 *
 * @param touched the components that this layer adds, changes or moves
 */
public record LayerView(Optional<ItemId> layout, List<Component> components, Set<ItemId> touched) {

    /** Refuses a layer that can't be read. */
    public static LayerView of(Item item, Layer layer, ItemId device) {
        var edit = new LayerEdit(item, layer, device);
        edit.requireReadable();
        return new LayerView(ItemId.parse(edit.device().get("l")), edit.components(), edit.touched());
    }
}
