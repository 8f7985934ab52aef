package org.pandocms.core.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.OwnerSearch.Place;

/** The components of a page, each in exactly one placeholder of the page or of another component. */
public final class Arrangement {
    private static final int MAX_NESTING = 30;

    private final Map<ItemId, Map<String, List<Component>>> byOwner = new HashMap<>();

    public Arrangement(List<Component> components, Opener page, Function<Component, Opener> opener) {
        var search = new OwnerSearch(components, page, opener);
        var places = new HashMap<ItemId, Place>();
        components.forEach(component -> places.put(component.uid(), search.placeOf(component)));
        for (Component component : components) {
            if (!reachesPage(component, places)) {
                places.put(component.uid(), search.onPage(component));
            }
            Place place = requireNonNull(places.get(component.uid()));
            byOwner.computeIfAbsent(keyOf(place.owner()), owner -> new LinkedHashMap<>())
                    .computeIfAbsent(place.name(), name -> new ArrayList<>())
                    .add(component);
        }
    }

    /** The placeholders that have components, by lower-case name. A null owner stands for the page. */
    public Map<String, List<Component>> placeholdersOf(@Nullable Component owner) {
        return Collections.unmodifiableMap(byOwner.getOrDefault(keyOf(owner), Map.of()));
    }

    /** The components in one placeholder, in the layout's order. */
    public List<Component> in(@Nullable Component owner, String placeholder) {
        return List.copyOf(placeholdersOf(owner).getOrDefault(placeholder.toLowerCase(Locale.ROOT), List.of()));
    }

    /** False for a component in a loop of owners, or nested past the limit. */
    private static boolean reachesPage(Component component, Map<ItemId, Place> places) {
        Component owner = component;
        for (int depth = 0; owner != null && depth < MAX_NESTING; depth++) {
            owner = requireNonNull(places.get(owner.uid())).owner();
        }
        return owner == null;
    }

    private static ItemId keyOf(@Nullable Component owner) {
        return owner == null ? SystemIds.ROOT : owner.uid();
    }
}
