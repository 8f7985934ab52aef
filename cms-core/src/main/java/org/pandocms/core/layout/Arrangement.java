package org.pandocms.core.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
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

    private final OwnerSearch search;
    private final Map<ItemId, Place> moved = new HashMap<>();
    private final Map<ItemId, Map<String, List<Component>>> byOwner = new HashMap<>();
    private final List<String> problems = new ArrayList<>();

    public Arrangement(List<Component> components, Opener page, Function<Component, Opener> opener) {
        this.search = new OwnerSearch(components, page, opener);
        var places = new ArrayList<Place>(components.size());
        components.forEach(component -> places.add(search.placeOf(component)));
        for (int i = 0; i < components.size(); i++) {
            Component component = components.get(i);
            Place place = places.get(i);
            if (place.owner() != null) {
                bringWithinReach(component);
                place = placeOf(component);
            }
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

    /**
     * The same for a view that opens one name several times. A key without a number belongs to the first of them, and
     * one whose number is too high to the last.
     *
     * @param repeat from 0
     */
    public List<Component> in(@Nullable Component owner, String placeholder, int repeat, int repeats) {
        List<Component> all = in(owner, placeholder);
        return repeats == 1 && repeat == 0
                ? all
                : all.stream()
                        .filter(each -> Math.min(search.key(each).repeat(), repeats - 1) == repeat)
                        .toList();
    }

    /** Where a component lies. */
    public Area areaOf(Component component) {
        Place place = placeOf(component);
        Component owner = place.owner();
        return new Area(
                owner == null ? null : owner.uid(),
                place.name(),
                search.key(component).repeat());
    }

    /** All that lies inside a component at any depth, each after its owner. */
    public List<Component> inside(Component container) {
        var found = new ArrayList<Component>();
        placeholdersOf(container).values().stream().flatMap(List::stream).forEach(child -> {
            found.add(child);
            found.addAll(inside(child));
        });
        return found;
    }

    /** One sentence for each component that is shown on the page because its owners loop or are nested too deep. */
    public List<String> problems() {
        return Collections.unmodifiableList(problems);
    }

    private Place placeOf(Component component) {
        Place place = moved.get(component.uid());
        return place != null ? place : search.placeOf(component);
    }

    private void bringWithinReach(Component component) {
        if (reachesPage(component)) {
            return;
        }
        var seen = new HashSet<ItemId>();
        Component owner = component;
        while (owner != null && seen.add(owner.uid())) {
            owner = placeOf(owner).owner();
        }
        if (owner != null) {
            moveToPage(owner, "lies inside itself");
        }
        if (!reachesPage(component)) {
            moveToPage(component, "is nested more than " + MAX_NESTING + " deep");
        }
    }

    private void moveToPage(Component component, String reason) {
        moved.put(component.uid(), search.onPage(component));
        problems.add("The component " + component.uid() + " " + reason + ", so it is shown on the page itself.");
    }

    private boolean reachesPage(Component component) {
        Component owner = component;
        for (int depth = 0; owner != null && depth < MAX_NESTING; depth++) {
            owner = placeOf(owner).owner();
        }
        return owner == null;
    }

    private static ItemId keyOf(@Nullable Component owner) {
        return owner == null ? SystemIds.ROOT : owner.uid();
    }
}
