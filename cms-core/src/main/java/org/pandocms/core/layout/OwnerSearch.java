package org.pandocms.core.layout;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;

/**
 * Finds which component opens each placeholder. Static keys don't say, so where no view or rendering does either, this
 * guesses. A wrong guess nests a component oddly, and never loses it.
 */
final class OwnerSearch {
    /** A placeholder of a component, or of the page if the owner is null. */
    record Place(@Nullable Component owner, String name) {}

    private final List<Component> components;
    private final Opener page;
    private final Map<ItemId, Opener> openers = new HashMap<>();
    private final Map<ItemId, PlaceholderKey> keys = new HashMap<>();
    private final Map<ItemId, Integer> positions = new HashMap<>();
    private final Set<ItemId> dynamicOwners = new HashSet<>();
    private final Map<PlaceholderKey, Place> found = new HashMap<>();

    OwnerSearch(List<Component> components, Opener page, Function<Component, Opener> opener) {
        this.components = components;
        this.page = page;
        for (Component component : components) {
            var key = PlaceholderKey.parse(component.placeholder());
            openers.put(component.uid(), opener.apply(component));
            keys.put(component.uid(), key);
            positions.put(component.uid(), positions.size());
            key.ownerUid().ifPresent(dynamicOwners::add);
        }
    }

    /** All components with one key get one place, which the first of them decides. */
    Place placeOf(Component component) {
        return found.computeIfAbsent(key(component), key -> search(key, component));
    }

    /** Where a component goes if its owner can't have it. */
    Place onPage(Component component) {
        return new Place(null, new PlaceholderKey(key(component).segments().subList(0, 1)).name());
    }

    private Place search(PlaceholderKey key, Component asking) {
        Optional<Component> named = key.ownerUid().map(positions::get).map(components::get);
        if (named.isPresent()) {
            return new Place(named.get(), key.name());
        }
        return (key.isBare() ? searchByName(key, asking) : searchByPath(key, asking)).orElseGet(() -> onPage(asking));
    }

    private Optional<Place> searchByName(PlaceholderKey key, Component asking) {
        if (page.placeholders().contains(key.name())) {
            return Optional.empty();
        }
        List<Component> others =
                components.stream().filter(other -> !key(other).equals(key)).toList();
        // "navbar-left" lies in whatever stands in "navbar". Other bare keys are most likely the layout's own.
        return certain(key, others, asking)
                .or(() -> guess(
                        key,
                        others.stream()
                                .filter(other -> hasWords(key.name(), key(other).name()))
                                .toList(),
                        asking));
    }

    /** Looks in the placeholder that the path names, and further out if that is empty or was never imported. */
    private Optional<Place> searchByPath(PlaceholderKey key, Component asking) {
        PlaceholderKey outer = key;
        Optional<Place> place = Optional.empty();
        while (place.isEmpty() && !outer.isBare()) {
            PlaceholderKey within = outer.parent();
            List<Component> candidates = components.stream()
                    .filter(other -> !key(other).equals(key) && key(other).overlaps(within))
                    .toList();
            place = certain(key, candidates, asking).or(() -> guess(key, candidates, asking));
            outer = within;
        }
        return place;
    }

    private Optional<Place> certain(PlaceholderKey key, List<Component> candidates, Component asking) {
        return candidates.stream()
                .filter(other -> key.nameIfNumberedFor(other).isPresent()
                        || opener(other).placeholders().contains(key.name()))
                .min(Comparator.comparing((Component other) ->
                                !opener(other).placeholders().contains(nameIn(other, key)))
                        .thenComparing(nearestTo(asking)))
                .map(owner -> new Place(owner, nameIn(owner, key)));
    }

    /** Prefers one that has no dynamic placeholders, then one named like the key, then one that is no header. */
    private Optional<Place> guess(PlaceholderKey key, List<Component> candidates, Component asking) {
        return candidates.stream()
                .filter(other -> other.datasource().isEmpty() && !opener(other).complete())
                .min(Comparator.comparing((Component other) -> dynamicOwners.contains(other.uid()))
                        .thenComparing(
                                other -> !hasWords(Names.dashed(opener(other).name()), key.name()))
                        .thenComparing(
                                other -> hasWords(Names.dashed(opener(other).name()), "header"))
                        .thenComparing(nearestTo(asking)))
                .map(owner -> new Place(owner, key.name()));
    }

    private String nameIn(Component owner, PlaceholderKey key) {
        return opener(owner).placeholders().contains(key.name())
                ? key.name()
                : key.nameIfNumberedFor(owner).orElse(key.name());
    }

    /** Earlier ones first, since a container mostly comes before its children. */
    private Comparator<Component> nearestTo(Component asking) {
        int from = position(asking);
        return Comparator.comparing((Component other) -> position(other) > from)
                .thenComparingInt(other -> Math.abs(position(other) - from));
    }

    private static boolean hasWords(String dashed, String words) {
        return ("-" + dashed + "-").contains("-" + words + "-");
    }

    private PlaceholderKey key(Component component) {
        return requireNonNull(keys.get(component.uid()));
    }

    private Opener opener(Component component) {
        return requireNonNull(openers.get(component.uid()));
    }

    private int position(Component component) {
        return requireNonNull(positions.get(component.uid()));
    }
}
