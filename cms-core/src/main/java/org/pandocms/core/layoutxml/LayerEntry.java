package org.pandocms.core.layoutxml;

import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;

/** A component that one layer of a layout brings, whether that layer is a delta or whole. */
public record LayerEntry(String device, ItemId uid, LayoutElement element) {
    /** None if the layer is empty or unreadable. */
    public static List<LayerEntry> in(String layer) {
        return parse(layer).stream()
                .flatMap(root -> root.children.stream())
                .flatMap(device -> device.children.stream()
                        .filter(entry -> entry.name.equals("r") && !(entry.get("id") + entry.get("s:id")).isEmpty())
                        .flatMap(
                                entry -> ItemId.parse(entry.get("uid"))
                                        .map(uid -> new LayerEntry(device.get("id"), uid, entry))
                                        .stream()))
                .toList();
    }

    public Optional<ItemId> rendering() {
        return ItemId.parse(element.attributes.getOrDefault("s:id", element.get("id")));
    }

    /**
     * Another layer with this component added, and all else as it was. Empty if that layer is unreadable.
     *
     * @param after the component that it follows; null to put it first
     */
    public Optional<String> addedTo(String layer, @Nullable ItemId after) {
        var delta = new LayoutElement("r");
        delta.attributes.put("p:p", "1");
        LayoutElement onDevice = deviceIn(delta);
        onDevice.children.add(asDeltaEntry(after));
        if (layer.isBlank()) {
            return Optional.of(delta.toXml());
        }
        return parse(layer).map(root -> {
            if (Delta.isDelta(root)) {
                deviceIn(root).children.addAll(onDevice.children);
            } else {
                Delta.apply(delta, root);
            }
            return root.toXml();
        });
    }

    private LayoutElement asDeltaEntry(@Nullable ItemId after) {
        var entry = new LayoutElement("r");
        entry.attributes.put("uid", uid.braced());
        entry.attributes.put(
                after == null ? "p:before" : "p:after", after == null ? "*" : "r[@uid='" + after.braced() + "']");
        element.attributes.forEach((name, value) -> {
            if (!name.equals("uid") && !name.startsWith("p:")) {
                entry.attributes.put(name.startsWith("s:") ? name : "s:" + name, value);
            }
        });
        entry.children.addAll(element.children);
        return entry;
    }

    private LayoutElement deviceIn(LayoutElement root) {
        String identity = LayoutElement.identity("d", device);
        return root.children.stream()
                .filter(each -> each.identity().equals(identity))
                .findFirst()
                .orElseGet(() -> {
                    var added = new LayoutElement("d");
                    added.attributes.put("id", device);
                    root.children.add(added);
                    return added;
                });
    }

    private static Optional<LayoutElement> parse(String layer) {
        try {
            return layer.isBlank() ? Optional.empty() : Optional.of(LayoutElement.parse(layer));
        } catch (XMLStreamException unreadable) {
            return Optional.empty();
        }
    }
}
