package org.pandocms.core.layoutediting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.PlaceholderKey;

/** Which components lie inside another for certain, because their keys say so. No edit acts on a guess. */
final class Nesting {
    private Nesting() {}

    /** The key of a placeholder that is opened by a component in another. */
    static String below(String outerKey, String segment) {
        return "/" + String.join("/", segments(outerKey.isBlank() ? "main" : outerKey)) + "/" + segment;
    }

    /** All that lies inside a component at any depth, by uid, each with the key that it has once that is moved. */
    static Map<ItemId, String> inside(Component container, String newKey, List<Component> components) {
        var keys = new LinkedHashMap<Component, PlaceholderKey>();
        components.forEach(component -> keys.put(component, PlaceholderKey.parse(component.placeholder())));
        Set<ItemId> uids = components.stream().map(Component::uid).collect(Collectors.toSet());
        var byOwner = new HashMap<@Nullable ItemId, List<Component>>();
        keys.forEach((component, key) -> byOwner.computeIfAbsent(key.ownerUid(), uid -> new ArrayList<>())
                .add(component));
        var found = new LinkedHashMap<>(Map.of(container.uid(), newKey));
        var owners = new ArrayDeque<>(List.of(container));
        while (!owners.isEmpty()) {
            Component owner = owners.remove();
            // Keys without a uid may name their owner by its number.
            Stream.concat(
                            byOwner.getOrDefault(owner.uid(), List.of()).stream(),
                            owner.parameters().containsKey("DynamicPlaceholderId")
                                    ? byOwner.getOrDefault(null, List.of()).stream()
                                    : Stream.empty())
                    .forEach(child -> {
                        PlaceholderKey key = requireNonNull(keys.get(child));
                        if (!found.containsKey(child.uid()) && isOnlyOwner(owner, key, components)) {
                            List<String> path = segments(child.placeholder());
                            String moved = path.size() == 1
                                    ? child.placeholder()
                                    : below(requireNonNull(found.get(owner.uid())), path.get(path.size() - 1));
                            keys.forEach((other, otherKey) -> {
                                // A path may be stale, and the uid in its last segment is what counts.
                                if (!found.containsKey(other.uid())
                                        && (otherKey.path() + "/").startsWith(key.path() + "/")
                                        && (otherKey.equals(key) || !hasOwnerAmong(otherKey, uids))) {
                                    List<String> rest = segments(other.placeholder());
                                    found.put(
                                            other.uid(),
                                            rest.size() == path.size()
                                                    ? moved
                                                    : below(
                                                            moved,
                                                            String.join("/", rest.subList(path.size(), rest.size()))));
                                    owners.add(other);
                                }
                            });
                        }
                    });
        }
        found.remove(container.uid());
        return found;
    }

    private static boolean hasOwnerAmong(PlaceholderKey key, Set<ItemId> uids) {
        return key.ownerUid() != null && uids.contains(key.ownerUid());
    }

    /** Two components in one placeholder may have the same number. */
    private static boolean isOnlyOwner(Component owner, PlaceholderKey key, List<Component> components) {
        return key.names(owner) && components.stream().filter(key::names).count() == 1;
    }

    private static List<String> segments(String key) {
        return Stream.of(key.split("/", -1))
                .filter(segment -> !segment.isBlank())
                .toList();
    }
}
