package org.pandocms.core.links;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.LinkTable;

/** Finds the links to some items, whatever anyone's rights. */
public final class Referrers {
    private Referrers() {}

    /** Also sees what the change set has done so far, which the table doesn't have yet. */
    public static List<Link> within(ChangeSet changes, Set<ItemId> targets) {
        return withInherited(targets, Definitions.of(changes), some -> storedWithin(changes, some));
    }

    private static List<Link> withInherited(
            Set<ItemId> targets, Definitions definitions, Function<Set<ItemId>, List<Link>> stored) {
        return Stream.concat(stored.apply(targets).stream(), InheritedLinks.to(targets, definitions, stored).stream())
                .toList();
    }

    private static List<Link> storedWithin(ChangeSet changes, Set<ItemId> targets) {
        Map<ItemId, Change> changed =
                changes.tree().changes().stream().collect(Collectors.toMap(Change::id, change -> change));
        Stream<Link> pending = changed.values().stream()
                .flatMap(change -> Stream.ofNullable(change.after()))
                .flatMap(item -> item.documents().keySet().stream()
                        .flatMap(slot -> Link.in(changes.tree(), item, slot).stream()));
        Definitions definitions = Definitions.of(changes);
        return leadingTo(
                targets,
                definitions,
                Stream.concat(
                        candidates(changes.links(), definitions.tree(), targets)
                                .filter(link -> !changed.containsKey(link.holder())),
                        pending));
    }

    static List<Link> of(LinkTable table, Definitions definitions, Set<ItemId> targets) {
        return withInherited(targets, definitions, some -> stored(table, definitions, some));
    }

    static List<Link> stored(LinkTable table, Definitions definitions, Set<ItemId> targets) {
        return leadingTo(targets, definitions, candidates(table, definitions.tree(), targets));
    }

    private static Stream<Link> candidates(LinkTable table, Tree tree, Set<ItemId> targets) {
        var keys = new HashSet<>(targets);
        tree.forEach(
                Tree.Part.ITEMS,
                targets,
                id -> tree.item(id).ifPresent(item -> {
                    keys.addAll(item.provenance().mergedIds());
                    keys.add(Link.keyOfName(item.name()));
                }));
        return table.to(keys).stream().map(Link::of);
    }

    private static List<Link> leadingTo(Set<ItemId> targets, Definitions definitions, Stream<Link> candidates) {
        ContentReader all = ContentReader.system(definitions);
        return candidates
                .filter(link -> link.target(all)
                        .filter(target -> targets.contains(target.id()))
                        .isPresent())
                .toList();
    }
}
