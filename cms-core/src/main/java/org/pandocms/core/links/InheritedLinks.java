package org.pandocms.core.links;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.inheritance.CloneSet;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;

/** Finds the links that clones inherit and that lead to other clones of their set. The table has only their sources'. */
final class InheritedLinks {
    private InheritedLinks() {}

    /**
     * @param targets may be deleted
     * @param stored gives the links in the table that lead to some items
     */
    static List<Link> to(Set<ItemId> targets, Definitions definitions, Function<Set<ItemId>, List<Link>> stored) {
        return to(targets, definitions, stored, Inherited.MAX_CHAIN);
    }

    private static List<Link> to(
            Set<ItemId> targets, Definitions definitions, Function<Set<ItemId>, List<Link>> stored, int levels) {
        Tree tree = definitions.tree();
        Map<ItemId, List<StoredItem>> bySource = targets.stream()
                .flatMap(id -> tree.lastKnown(id).stream())
                .filter(target -> target.source() != null)
                .collect(Collectors.groupingBy(clone -> requireNonNull(clone.source())));
        if (bySource.isEmpty() || levels == 0) {
            return List.of();
        }
        ContentReader all = ContentReader.system(definitions);
        return Stream.concat(
                        stored.apply(bySource.keySet()).stream(),
                        to(bySource.keySet(), definitions, stored, levels - 1).stream())
                .filter(link -> Inherited.isInherited(link.field()))
                .flatMap(link -> link.target(all).stream()
                        .flatMap(source -> bySource.getOrDefault(source.id(), List.of()).stream())
                        .flatMap(target -> asInherited(tree, link, target)))
                .toList();
    }

    private static Stream<Link> asInherited(Tree tree, Link link, StoredItem target) {
        StoredItem holder = CloneSet.of(target)
                .filter(set ->
                        set.counterpart(tree, requireNonNull(target.source())).isPresent())
                .flatMap(set -> tree.item(set.idFor(link.holder())))
                .filter(clone -> link.holder().equals(clone.source()))
                .orElse(null);
        if (holder == null) {
            return Stream.empty();
        }
        StoredItem source = tree.require(link.holder());
        return (link.slot().isVersion() ? holder.documents().keySet().stream() : Stream.of(link.slot()))
                .filter(slot -> Inherited.sourceSlot(holder, slot, source).equals(Optional.of(link.slot()))
                        && holder.values(slot).get(link.field()) == null)
                .map(slot ->
                        new Link(holder.id(), slot, link.field(), target.id().braced()));
    }
}
