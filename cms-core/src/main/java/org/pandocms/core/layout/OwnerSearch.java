package org.pandocms.core.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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

    /** Two partial designs may each use a key for a placeholder of their own. */
    private record Question(String key, @Nullable ItemId design) {}

    private final List<Component> components;
    private final Opener page;
    private final Function<Component, Opener> opener;
    private final Map<ItemId, Opener> openers = new HashMap<>();
    private final Map<String, PlaceholderKey> keys = new HashMap<>();
    private final Map<ItemId, Integer> positions = new HashMap<>();
    private final Set<ItemId> dynamicOwners = new HashSet<>();
    private final Map<Question, Place> found = new HashMap<>();

    OwnerSearch(List<Component> components, Opener page, Function<Component, Opener> opener) {
        this.components = components;
        this.page = page;
        this.opener = opener;
    }

    /** All components with one key get one place, which the first of them decides. */
    Place placeOf(Component component) {
        return found.computeIfAbsent(
                new Question(key(component).path(), component.design()), key -> search(key(component), component));
    }

    /** Where a component goes if its owner can't have it. */
    Place onPage(Component component) {
        return new Place(null, key(component).outermost().name());
    }

    PlaceholderKey key(Component component) {
        return keys.computeIfAbsent(component.placeholder(), PlaceholderKey::parse);
    }

    private Place search(PlaceholderKey written, Component asking) {
        PlaceholderKey key = written.withoutLastSignature();
        if (key.isBare() && key.ownerUid() == null && page.placeholders().contains(key.name())) {
            return new Place(null, key.name());
        }
        if (ItemId.NONE.equals(key.ownerUid())) {
            return new Place(null, key.name());
        }
        index();
        Integer named = key.ownerUid() == null ? null : positions.get(key.ownerUid());
        if (named != null) {
            return new Place(components.get(named), key.name());
        }
        return (key.isBare() ? searchByName(key, asking) : searchByPath(key, asking)).orElseGet(() -> onPage(asking));
    }

    /** Put off, since a flat page never needs it. */
    private void index() {
        if (positions.isEmpty()) {
            for (Component component : components) {
                positions.put(component.uid(), positions.size());
                Optional.ofNullable(key(component).ownerUid()).ifPresent(dynamicOwners::add);
            }
        }
    }

    private Optional<Place> searchByName(PlaceholderKey key, Component asking) {
        if (page.placeholders().contains(key.name())) {
            return Optional.empty();
        }
        List<Component> others = outside(key, other -> true);
        // "navbar-left" lies in whatever stands in "navbar". Other bare keys are most likely the layout's own.
        return certain(key, others, asking)
                .or(() -> guess(key, outside(key, other -> hasWords(key.name(), other.name())), asking));
    }

    /** Looks in the placeholder that the path names, and further out if that is empty or was never imported. */
    private Optional<Place> searchByPath(PlaceholderKey key, Component asking) {
        PlaceholderKey outer = key;
        Optional<Place> place = Optional.empty();
        while (place.isEmpty() && !outer.isBare()) {
            PlaceholderKey within = outer.parent();
            List<Component> candidates = outside(key, within::overlaps);
            // A key without a signature may still mean a placeholder that a partial design opens.
            place = certain(key, candidates, asking)
                    .or(() -> key.isSigned()
                            ? Optional.empty()
                            : certain(
                                    key,
                                    outside(key, other -> other.isSigned() && within.overlaps(other.unsigned())),
                                    asking))
                    .or(() -> guess(key, candidates, asking));
            outer = within;
        }
        return place;
    }

    /** The components with a wanted key, but not those that lie in the placeholder itself. */
    private List<Component> outside(PlaceholderKey key, Predicate<PlaceholderKey> wanted) {
        var others = new ArrayList<Component>();
        for (Component other : components) {
            if (wanted.test(key(other)) && !key(other).withoutLastSignature().equals(key)) {
                others.add(other);
            }
        }
        return others;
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

    /** Those of the same design first, then earlier ones, since a container mostly comes before its children. */
    private Comparator<Component> nearestTo(Component asking) {
        int from = position(asking);
        return Comparator.comparing((Component other) -> !Objects.equals(other.design(), asking.design()))
                .thenComparing(other -> position(other) > from)
                .thenComparingInt(other -> Math.abs(position(other) - from));
    }

    private static boolean hasWords(String dashed, String words) {
        return ("-" + dashed + "-").contains("-" + words + "-");
    }

    private Opener opener(Component component) {
        return openers.computeIfAbsent(component.uid(), uid -> opener.apply(component));
    }

    private int position(Component component) {
        return requireNonNull(positions.get(component.uid()));
    }
}
