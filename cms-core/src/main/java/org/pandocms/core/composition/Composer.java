package org.pandocms.core.composition;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layout.PlaceholderKey;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/** Puts one {@link Composition} together. Designs are content: one that the reader can't see is left out. */
final class Composer {
    private static final int MAX_DESIGNS = 100;
    private static final int MAX_FROM_DESIGNS = 2_000;

    private final ContentReader reader;
    private final List<ItemId> devices;
    private final Set<String> problems = new LinkedHashSet<>();
    private final List<Component> components = new ArrayList<>();
    private final Set<ItemId> uids = new HashSet<>();
    private final Set<ItemId> designs = new LinkedHashSet<>();
    private final Set<ItemId> open = new HashSet<>();
    private final Map<String, ItemId> settings = new LinkedHashMap<>();
    private @Nullable ItemId definition;

    private Composer(ContentReader reader, ItemId device) {
        this.reader = reader;
        this.devices = Devices.withFallbacks(reader, device, problems::add);
    }

    static Composition compose(Item frame, Optional<ItemId> design, ItemId device) {
        if (design.isEmpty() && device.equals(SystemIds.DEFAULT_DEVICE)) {
            Layout own = Layout.of(frame);
            return new Composition(
                    device, own.definition(), own.components(), List.of(), own.settings(), own.problems());
        }
        return new Composer(frame.reader(), device).compose(frame, design);
    }

    private Composition compose(Item frame, Optional<ItemId> design) {
        Layout own = layoutOf(frame, "");
        own.components().forEach(component -> uids.add(component.uid()));
        design.flatMap(id -> find(id, "page design")).ifPresent(found -> {
            designs.add(found.id());
            layoutOf(found, "In the page design " + Refusal.quote(found.name()) + ": ");
            addAll(found, SystemFields.PARTIAL_DESIGNS);
        });
        components.addAll(own.components());
        settings.putAll(own.settings());
        return new Composition(
                deviceOf(Layout.byDevice(frame)),
                definition,
                List.copyOf(components),
                List.copyOf(designs),
                Collections.unmodifiableMap(settings),
                List.copyOf(problems));
    }

    /** The first layout item that is met becomes the page's. */
    private Layout layoutOf(Item item, String problemPrefix) {
        Map<ItemId, Layout> layouts = Layout.byDevice(item);
        for (ItemId device : devices) {
            if (definition == null && layouts.containsKey(device)) {
                definition = layouts.get(device).definition();
            }
        }
        Layout chosen = requireNonNull(layouts.get(deviceOf(layouts)));
        chosen.problems().forEach(problem -> problems.add(problemPrefix + problem));
        return chosen;
    }

    /** The first that has a layout. */
    private ItemId deviceOf(Map<ItemId, Layout> layouts) {
        for (ItemId device : devices) {
            if (layouts.containsKey(device) && !layouts.get(device).isEmpty()) {
                return device;
            }
        }
        return SystemIds.DEFAULT_DEVICE;
    }

    private void addAll(Item holder, ItemId listField) {
        for (ItemId id : ItemId.parseList(sharedValue(holder, listField))) {
            if (designs.size() > MAX_DESIGNS || problems.size() > MAX_DESIGNS) {
                problems.add("The page has more than " + MAX_DESIGNS + " partial designs. The rest are left out.");
                return;
            }
            find(id, "partial design").ifPresent(this::addWithBases);
        }
    }

    private void addWithBases(Item partial) {
        if (open.contains(partial.id())) {
            problems.add("The partial design " + Refusal.quote(partial.name()) + " is its own base.");
        } else if (designs.add(partial.id())) {
            open.add(partial.id());
            addAll(partial, SystemFields.BASE_PARTIAL_DESIGN);
            open.remove(partial.id());
            add(partial);
        }
    }

    private void add(Item partial) {
        Layout layout = layoutOf(partial, "In the partial design " + Refusal.quote(partial.name()) + ": ");
        if (components.size() + layout.components().size() > MAX_FROM_DESIGNS) {
            problems.add("The partial design " + Refusal.quote(partial.name())
                    + " is left out, since designs may add at most " + MAX_FROM_DESIGNS + " components.");
            return;
        }
        // A design that was copied from another has the same uids.
        var renamed = new HashMap<ItemId, ItemId>();
        for (Component component : layout.components()) {
            if (!uids.add(component.uid())) {
                renamed.put(component.uid(), ItemId.derivedFrom(partial.id() + " " + component.uid()));
            }
        }
        String signature = sharedValue(partial, SystemFields.DESIGN_SIGNATURE);
        for (Component component : layout.components()) {
            components.add(new Component(
                    renamed.getOrDefault(component.uid(), component.uid()),
                    component.rendering(),
                    PlaceholderKey.signed(PlaceholderKey.withOwners(component.placeholder(), renamed), signature),
                    component.datasource(),
                    component.parameters(),
                    partial.id(),
                    component.hidden()));
        }
        layout.settings()
                .forEach((key, id) ->
                        settings.put(PlaceholderKey.signed(PlaceholderKey.withOwners(key, renamed), signature), id));
    }

    private Optional<Item> find(ItemId design, String kind) {
        Optional<Item> found = reader.item(design);
        if (found.isEmpty()) {
            problems.add("The " + kind + " " + design + " was not found, or is closed to this reader.");
        }
        return found;
    }

    /** By id and from any template, since SXA's own are in no export. */
    private String sharedValue(Item item, ItemId field) {
        return reader.definitions().templates().sharedValue(item.stored(), field);
    }
}
