package org.pandocms.core.composition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;

/** The devices below {@code /layout/Devices}. They are definitions, so they are read whoever asks. */
public final class Devices {
    private static final int MAX_FALLBACKS = 10;

    private Devices() {}

    /**
     * The first device whose query string the request has, else the first whose browser agent it has, else the default.
     * The functions are asked only about what some device names.
     *
     * @param parameter the value of a parameter of the request, or null
     * @param agentHas whether the request's user agent contains a text
     */
    public static ItemId choose(
            ContentReader reader, Function<String, @Nullable String> parameter, Predicate<String> agentHas) {
        List<Item> devices = others(reader);
        for (Item device : devices) {
            Map<String, String> wanted = NameValues.parse(value(device, SystemFields.DEVICE_QUERY, "Query string"));
            if (!wanted.isEmpty()
                    && wanted.entrySet().stream()
                            .allMatch(pair -> fits(pair.getValue(), parameter.apply(pair.getKey())))) {
                return device.id();
            }
        }
        for (Item device : devices) {
            for (String agent :
                    value(device, SystemFields.DEVICE_AGENT, "Browser agent").split("\\|", -1)) {
                if (!agent.isBlank() && agentHas.test(agent.strip())) {
                    return device.id();
                }
            }
        }
        return SystemIds.DEFAULT_DEVICE;
    }

    /** The device with this name, id or path. */
    public static Optional<ItemId> named(ContentReader reader, String reference) {
        Definitions definitions = reader.definitions();
        Tree tree = definitions.tree();
        return tree.find(reference)
                .or(() -> folder(tree).flatMap(folder -> tree.find(folder, List.of(reference.strip()))))
                .filter(item -> definitions.templates().get(item.template()).is(SystemIds.DEVICE_TEMPLATE))
                .map(StoredItem::id);
    }

    /** The device and those that it falls back to. The default device ends the list, so that no page is left blank. */
    static List<ItemId> withFallbacks(ContentReader reader, ItemId device, Consumer<String> problems) {
        var chain = new ArrayList<ItemId>();
        ItemId next = device;
        while (!next.equals(SystemIds.DEFAULT_DEVICE)) {
            if (chain.contains(next) || chain.size() > MAX_FALLBACKS) {
                problems.accept("The fallback devices form a loop, or are more than " + MAX_FALLBACKS + ".");
                break;
            }
            chain.add(next);
            next = ContentReader.system(reader.definitions())
                    .item(next)
                    .flatMap(item -> ItemId.parse(value(item, SystemFields.DEVICE_FALLBACK, "Fallback device")))
                    .orElse(SystemIds.DEFAULT_DEVICE);
        }
        chain.add(SystemIds.DEFAULT_DEVICE);
        return chain;
    }

    private static boolean fits(String wanted, @Nullable String given) {
        return given != null && (wanted.isEmpty() || wanted.equalsIgnoreCase(given));
    }

    private static List<Item> others(ContentReader reader) {
        Tree tree = reader.definitions().tree();
        List<Child> children = folder(tree).map(tree::children).orElse(List.of());
        if (children.size() < 2) {
            return List.of();
        }
        ContentReader system = ContentReader.system(reader.definitions());
        return children.stream()
                .filter(child -> !child.id().equals(SystemIds.DEFAULT_DEVICE))
                .sorted(Child.ORDER)
                .flatMap(child -> system.item(child.id()).stream())
                .toList();
    }

    private static Optional<ItemId> folder(Tree tree) {
        return tree.item(SystemIds.DEFAULT_DEVICE).map(StoredItem::parent);
    }

    /** An imported device has these values under Sitecore's field ids, which Pando knows by name only. */
    private static String value(Item device, ItemId field, String name) {
        return device.field(field)
                .filter(own -> own.origin() != Origin.NONE)
                .or(() -> device.fields().stream()
                        .filter(other ->
                                !other.id().equals(field) && other.name().equalsIgnoreCase(name))
                        .findFirst())
                .map(found -> found.value().strip())
                .orElse("");
    }
}
