package org.pandocms.core.layout;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layoutxml.Delta;
import org.pandocms.core.layoutxml.LayoutElement;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;

/**
 * What an item shows on the default device, after all layers and deltas.
 *
 * @param definition the layout item, which may be missing
 * @param problems one sentence for each layer that was left out because it is broken
 */
public record Layout(@Nullable ItemId definition, List<Component> components, List<String> problems) {
    private static final Cache<List<String>, Layout> MERGED = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(8_000_000)
            .weigher((List<String> layers, Layout layout) ->
                    100 + 2 * layers.stream().mapToInt(String::length).sum())
            .build();

    /** The layers are the standard values' shared and final layouts, bases first, then the item's shared and final. */
    public static Layout of(Item item) {
        List<FieldValue> fields = Stream.of(SystemFields.SHARED_LAYOUT, SystemFields.FINAL_LAYOUT)
                .flatMap(id -> item.field(id).stream())
                .toList();
        var layers = new ArrayList<String>();
        for (FieldValue field : fields) {
            int farthest = layers.size();
            item.standardValues(field).forEach(layer -> layers.add(farthest, layer));
        }
        fields.stream().filter(field -> field.origin() != Origin.STANDARD).forEach(field -> layers.add(field.value()));
        layers.removeIf(String::isBlank);
        return MERGED.get(List.copyOf(layers), Layout::merge);
    }

    /** Whether the item has a layout in its language. An incomplete import may have left it only components. */
    public static boolean isPage(Item item) {
        Layout layout = of(item);
        return layout.definition() != null || !layout.components().isEmpty();
    }

    /** Whether it is a page in any language that it has. */
    public static boolean isPageInAnyLanguage(Item item) {
        return isPage(item) || item.languages().stream().anyMatch(language -> isPage(item.in(language)));
    }

    /** Applies layers from the lowest up. One that is no delta replaces all below it. */
    static Layout merge(List<String> layers) {
        var merged = new LayoutElement("r");
        var problems = new ArrayList<String>();
        for (String xml : layers) {
            try {
                LayoutElement layer = LayoutElement.parse(xml);
                if (Delta.isDelta(layer)) {
                    Delta.apply(layer, merged);
                } else {
                    merged = layer;
                }
            } catch (XMLStreamException e) {
                problems.add("A layer of the layout is not readable XML: "
                        + String.valueOf(e.getMessage()).replace('\n', ' '));
            }
        }
        String wanted = LayoutElement.identity("d", SystemIds.DEFAULT_DEVICE.toString());
        LayoutElement device = merged.children.stream()
                .filter(each -> each.identity().equals(wanted))
                .findFirst()
                .orElseGet(() -> new LayoutElement("d"));
        return new Layout(ItemId.parse(device.get("l")).orElse(null), components(device), List.copyOf(problems));
    }

    /** An entry without a rendering is what a delta still says about a component that has been removed. */
    private static List<Component> components(LayoutElement device) {
        var components = new LinkedHashMap<ItemId, Component>();
        for (LayoutElement entry : device.children) {
            ItemId.parse(entry.get("id")).filter(id -> entry.name.equals("r")).ifPresent(rendering -> {
                // Hand-written layouts lack uids or repeat them, and their components must still be told apart.
                ItemId uid = ItemId.parse(entry.get("uid"))
                        .filter(id -> !components.containsKey(id))
                        .orElseGet(() -> ItemId.derivedFrom("component " + components.size()));
                components.put(
                        uid,
                        new Component(
                                uid,
                                rendering,
                                entry.get("ph").strip(),
                                entry.get("ds").strip(),
                                NameValues.parse(entry.get("par"))));
            });
        }
        return List.copyOf(components.values());
    }
}
