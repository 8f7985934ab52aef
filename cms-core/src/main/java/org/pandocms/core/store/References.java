package org.pandocms.core.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Names;

/** Finds many items by id or path ahead of their use. It leaves out the paths for which that would save nothing. */
record References(Snapshot tree, Lookups lookups) {
    /** Listing a parent's children pays if one in this many is wanted. */
    private static final int SHARE = 8;

    List<ItemId> idsOf(List<String> references) {
        var ids = new ArrayList<ItemId>();
        var names = new HashMap<ItemPath, List<String>>();
        for (String reference : references) {
            if (reference.startsWith("/")) {
                ItemPath path = ItemPath.parse(reference);
                names.computeIfAbsent(path.parent(), key -> new ArrayList<>()).add(path.name());
            } else {
                ItemId.parse(reference).ifPresent(ids::add);
            }
        }
        names.forEach((path, wanted) -> {
            if (wanted.size() >= SHARE) {
                tree.find(path)
                        .filter(parent -> tree.nameKeys(parent.id(), SHARE * wanted.size())
                                .isPresent())
                        .ifPresent(parent -> ids.addAll(among(parent.id(), wanted)));
            }
        });
        return ids;
    }

    private List<ItemId> among(ItemId parent, List<String> names) {
        Map<String, List<ItemId>> byKey = tree.children(parent).stream()
                .collect(Collectors.groupingBy(
                        child -> Names.dashedKey(child.name()),
                        Collectors.mapping(Child::id, Collectors.toUnmodifiableList())));
        var ids = new ArrayList<ItemId>();
        for (String name : names) {
            SiblingName key = SiblingName.of(parent, name);
            List<ItemId> alike = byKey.getOrDefault(key.dashedKey(), List.of());
            lookups.names.put(key, tree.step(), alike);
            ids.addAll(alike);
        }
        return ids;
    }
}
