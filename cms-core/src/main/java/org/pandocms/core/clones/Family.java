package org.pandocms.core.clones;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.inheritance.CloneSet;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.SourceAddress;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;

/** The clones of one {@link CloneSet} in one tree. */
record Family(Tree tree, CloneSet set) {
    private static final Set<ItemId> DEFINITIONS =
            Set.of(SystemIds.TEMPLATE, SystemIds.SECTION_TEMPLATE, SystemIds.FIELD_TEMPLATE);

    /** Imported clones name no set, and belong with the clones above them. */
    static Family of(Tree tree, StoredItem clone) {
        return new Family(tree, CloneSet.of(clone).orElseGet(() -> {
            StoredItem top = tree.ancestry(clone).stream()
                    .takeWhile(
                            step -> step.source() != null && CloneSet.of(step).isEmpty())
                    .reduce((lower, higher) -> higher)
                    .orElse(clone);
            return new CloneSet(ItemId.derivedFrom("clone set " + top.id()));
        }));
    }

    /** A template's parts are read from their own values alone. */
    static boolean isClonable(ItemId template) {
        return !DEFINITIONS.contains(template);
    }

    boolean includes(StoredItem item) {
        return item.source() != null && of(tree, item).set().equals(set);
    }

    /** Whether a clone lies below another of its family, and is not the one that an author placed. */
    static boolean isPart(Tree tree, StoredItem clone) {
        return Optional.ofNullable(clone.parent())
                .flatMap(tree::lastKnown)
                .filter(of(tree, clone)::includes)
                .filter(parent -> ClonePolicy.isMirror(parent) || !ClonePolicy.isMirror(clone))
                .isPresent();
    }

    Optional<StoredItem> cloneOf(ItemId source) {
        return tree.item(set.idFor(source))
                .filter(found -> source.equals(found.source()))
                .or(() -> tree.clonesOf(source).stream().filter(this::includes).findFirst());
    }

    /**
     * Whether the family should get a clone of this item. One that authors have deleted or uncloned doesn't come again, and
     * neither does anything that stems from the family itself, which would never end.
     */
    boolean lacks(StoredItem source, ClonePolicy policy) {
        ItemId id = set.idFor(source.id());
        if (!isClonable(source.template())
                || tree.item(id).isPresent()
                || (policy != ClonePolicy.MIRROR && tree.wasEverDeleted(id))
                || cloneOf(source.id()).isPresent()) {
            return false;
        } else if (source.source() == null) {
            return true;
        }
        List<ItemId> chain = new Inherited(tree).sources(source);
        return chain.size() < Inherited.MAX_CHAIN
                && !includes(source)
                && chain.stream().flatMap(each -> tree.lastKnown(each).stream()).noneMatch(this::includes);
    }

    /** The ids of an item and of those of its descendants that the family lacks, parents first. */
    List<ItemId> lackingFrom(ItemId top, ClonePolicy policy) {
        var found = new ArrayList<ItemId>();
        for (List<ItemId> level = List.of(top); !level.isEmpty(); ) {
            int start = found.size();
            tree.preload(Tree.Part.ITEMS, level.stream().map(set::idFor).toList());
            tree.preload(Tree.Part.CLONES, level);
            tree.forEach(Tree.Part.ITEMS, level, id -> {
                if (lacks(tree.require(id), policy)) {
                    found.add(id);
                }
            });
            level = tree.below(found.subList(start, found.size()));
        }
        return found;
    }

    /** A clone that has no values of its own. A mirror has all its source's versions, and others start with the latest. */
    StoredItem newClone(StoredItem source, ItemId parent, ClonePolicy policy) {
        var shared = new FieldValues(
                Map.of(
                        SystemFields.SOURCE_ITEM, new SourceAddress(source.id(), null, 0).toString(),
                        SystemFields.CLONE_SET, set.id().braced()),
                Map.of());
        StoredItem clone = policy.on(StoredItem.blank(set.idFor(source.id()), parent, source.name(), source.template())
                .with(Slot.SHARED, shared));
        if (policy == ClonePolicy.MIRROR) {
            return CloneVersions.mirrored(clone, source);
        }
        for (Language language : source.languages()) {
            clone = CloneVersions.withLatest(clone, source, language);
        }
        return clone;
    }
}
