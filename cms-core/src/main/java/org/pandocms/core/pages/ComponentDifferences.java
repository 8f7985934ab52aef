package org.pandocms.core.pages;

import static java.util.Objects.requireNonNull;

import com.github.difflib.DiffUtils;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Rendering;
import org.pandocms.core.reading.Item;
import org.pandocms.core.versions.TextDifference;

/** Compares the components of two states of a page, on the default device. */
final class ComponentDifferences {
    private static final String CHANGED = "__Renderings";

    private ComponentDifferences() {}

    static List<PageHistory.Difference> between(Item from, Item to) {
        Map<ItemId, Component> earlier = componentsOf(from);
        Map<ItemId, Component> later = componentsOf(to);
        Set<ItemId> reordered = reordered(earlier, later);
        var differences = new ArrayList<PageHistory.Difference>();
        for (Component component : earlier.values()) {
            if (counterpart(component, later).isEmpty()) {
                differences.add(whole(from, component, TextDifference.Fate.REMOVED));
            }
        }
        for (Component component : later.values()) {
            Component was = counterpart(component, earlier).orElse(null);
            if (was == null) {
                differences.add(whole(to, component, TextDifference.Fate.ADDED));
            } else if (reordered.contains(component.uid())
                    || !was.placeholder().equals(component.placeholder())
                    || !was.parameters().equals(component.parameters())
                    || !namesTheSame(was.datasource(), component.datasource())) {
                differences.add(new PageHistory.Difference(nameOf(to, component), CHANGED, List.of()));
            }
        }
        return differences;
    }

    private static Map<ItemId, Component> componentsOf(Item page) {
        var components = new LinkedHashMap<ItemId, Component>();
        Composition.of(page, SystemIds.DEFAULT_DEVICE).components().forEach(each -> components.put(each.uid(), each));
        return components;
    }

    private static Optional<Component> counterpart(Component component, Map<ItemId, Component> others) {
        return Optional.ofNullable(others.get(component.uid()))
                .filter(other -> other.rendering().equals(component.rendering()));
    }

    private static boolean namesTheSame(String one, String other) {
        return one.equals(other)
                || (ItemId.parse(one).isPresent() && ItemId.parse(one).equals(ItemId.parse(other)));
    }

    /** The fewest whose moves explain the new order within each placeholder, and not those that only made room. */
    private static Set<ItemId> reordered(Map<ItemId, Component> earlier, Map<ItemId, Component> later) {
        Map<String, List<ItemId>> before = staying(earlier, later);
        var moved = new HashSet<ItemId>();
        staying(later, earlier)
                .forEach((placeholder, order) -> DiffUtils.diff(requireNonNull(before.get(placeholder)), order)
                        .getDeltas()
                        .forEach(delta -> moved.addAll(delta.getTarget().getLines())));
        return moved;
    }

    /** By placeholder, those that the other state has in the same one. */
    private static Map<String, List<ItemId>> staying(Map<ItemId, Component> components, Map<ItemId, Component> others) {
        return components.values().stream()
                .filter(each -> counterpart(each, others)
                        .filter(other -> other.placeholder().equals(each.placeholder()))
                        .isPresent())
                .collect(Collectors.groupingBy(
                        Component::placeholder, Collectors.mapping(Component::uid, Collectors.toList())));
    }

    private static PageHistory.Difference whole(Item page, Component component, TextDifference.Fate fate) {
        String name = nameOf(page, component);
        return new PageHistory.Difference(name, "", List.of(new TextDifference.Part(fate, name)));
    }

    private static String nameOf(Item page, Component component) {
        String name = Rendering.of(page.reader(), component.rendering()).name();
        return name.isEmpty() ? component.rendering().braced() : name;
    }
}
