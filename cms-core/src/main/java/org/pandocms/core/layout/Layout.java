package org.pandocms.core.layout;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layoutxml.Delta;
import org.pandocms.core.layoutxml.LayoutElement;
import org.pandocms.core.reading.Item;

/**
 * What an item itself shows on one device, after all layers and deltas.
 *
 * @param definition the layout item, which may be missing
 * @param settings the placeholder settings that it chooses, by placeholder key
 * @param problems one sentence for each layer that was left out because it is broken
 */
public record Layout(
        @Nullable ItemId definition, List<Component> components, Map<String, ItemId> settings, List<String> problems) {
    /** The attribute of a component's entry that hides it. */
    public static final String HIDDEN = "hidden";

    /** The default device is always among the keys. */
    private static final Cache<List<String>, Map<ItemId, Layout>> MERGED = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(8_000_000)
            .weigher((List<String> layers, Map<ItemId, Layout> layouts) ->
                    100 + 2 * layers.stream().mapToInt(String::length).sum())
            .build();

    /** On the default device. */
    public static Layout of(Item item) {
        return requireNonNull(byDevice(item).get(SystemIds.DEFAULT_DEVICE));
    }

    /** On the default device and on each other that a layer names. */
    public static Map<ItemId, Layout> byDevice(Item item) {
        return MERGED.get(Layers.of(item), Layout::mergeAll);
    }

    /**
     * Whether the item has a layout in its language, or a page design. An incomplete import may have left it only
     * components.
     */
    public static boolean isPage(Item item) {
        return !of(item).isEmpty() || PageDesigns.givesLayoutTo(item);
    }

    /** Whether it is a page in any language that it has. */
    public static boolean isPageInAnyLanguage(Item item) {
        return isPage(item)
                || item.languages().stream()
                        .anyMatch(language -> !of(item.in(language)).isEmpty());
    }

    public boolean isEmpty() {
        return definition == null && components.isEmpty();
    }

    static Layout merge(List<String> layers) {
        return requireNonNull(mergeAll(layers).get(SystemIds.DEFAULT_DEVICE));
    }

    private static Map<ItemId, Layout> mergeAll(List<String> layers) {
        var problems = new ArrayList<String>();
        var layouts = new LinkedHashMap<ItemId, Layout>();
        for (LayoutElement device : Delta.merge(layers, problems::add).children) {
            ItemId.parse(device.get("id"))
                    .filter(id -> device.name.equals("d"))
                    .ifPresent(id -> layouts.putIfAbsent(id, read(device, problems)));
        }
        layouts.putIfAbsent(SystemIds.DEFAULT_DEVICE, read(new LayoutElement("d"), problems));
        return Collections.unmodifiableMap(layouts);
    }

    private static Layout read(LayoutElement device, List<String> problems) {
        var settings = new LinkedHashMap<String, ItemId>();
        for (LayoutElement entry : device.children) {
            if (entry.name.equals("p")) {
                ItemId.parse(entry.get("md")).ifPresent(id -> settings.put(entry.get("key"), id));
            }
        }
        return new Layout(
                ItemId.parse(device.get("l")).orElse(null),
                componentsOf(device),
                Collections.unmodifiableMap(settings),
                List.copyOf(problems));
    }

    public static List<Component> componentsOf(LayoutElement device) {
        return entries(device).entrySet().stream()
                .map(entry -> new Component(
                        entry.getKey(),
                        ItemId.of(entry.getValue().get("id")),
                        entry.getValue().get("ph").strip(),
                        entry.getValue().get("ds").strip(),
                        NameValues.parse(entry.getValue().get("par")),
                        null,
                        entry.getValue().get(HIDDEN).equals("1")))
                .toList();
    }

    /**
     * A device's components by uid. An entry without a rendering is what a delta still says about a component that
     * has been removed.
     */
    public static Map<ItemId, LayoutElement> entries(LayoutElement device) {
        var entries = new LinkedHashMap<ItemId, LayoutElement>();
        var repeats = new HashMap<String, Integer>();
        for (LayoutElement entry : device.children) {
            if (entry.name.equals("r") && ItemId.parse(entry.get("id")).isPresent()) {
                // Some layouts lack uids or repeat them, and their components must still be told apart.
                ItemId uid = ItemId.parse(entry.get("uid")).orElse(null);
                while (uid == null || entries.containsKey(uid)) {
                    uid = ItemId.derivedFrom(entry.identity() + " " + repeats.merge(entry.identity(), 1, Integer::sum));
                }
                entries.put(uid, entry);
            }
        }
        return entries;
    }
}
