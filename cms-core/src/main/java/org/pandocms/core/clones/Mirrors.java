package org.pandocms.core.clones;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.store.Snapshot;

/** Brings mirrors back from the recycle bin in line with their sources. */
final class Mirrors {
    private final ChangeSet changes;
    private final Overlay tree;
    private final Following following;

    Mirrors(ChangeSet changes, Following following) {
        this.changes = changes;
        this.tree = changes.tree();
        this.following = following;
    }

    /**
     * A restored source brings back the mirrors that went with it. A mirror that is restored, or that an undo makes one again,
     * catches up with its source.
     */
    void revive(List<Change> round) {
        if (!changes.cause().isByHand()) {
            return;
        }
        List<ItemId> restored = round.stream()
                .filter(change -> change.before() == null && !tree.isFresh(change.id()))
                .map(Change::id)
                .toList();
        Snapshot before = changes.before();
        restored.stream()
                .filter(id -> before.revision(id) > 0)
                .collect(Collectors.groupingBy(before::revision))
                .forEach((step, sources) -> {
                    Snapshot earlier = before.item(sources.get(0)).isPresent() ? before : before.at(step - 1);
                    earlier.forEach(
                            Tree.Part.CLONES,
                            sources,
                            source -> earlier.clonesOf(source).stream()
                                    .filter(clone -> ClonePolicy.isMirror(clone) && !Family.isPart(earlier, clone))
                                    .filter(mirror -> tree.item(mirror.id()).isEmpty()
                                            && tree.revision(mirror.id()) == earlier.step() + 1)
                                    .filter(this::hasRoom)
                                    .forEach(following::put));
                });
        round.stream()
                .filter(change -> !tree.isFresh(change.id())
                        && (change.before() == null || !ClonePolicy.isMirror(change.before())))
                .flatMap(change -> tree.item(change.id()).stream())
                .filter(item -> ClonePolicy.isMirror(item) && !Family.isPart(tree, item))
                .forEach(this::catchUp);
    }

    private boolean hasRoom(StoredItem mirror) {
        ItemId parent = requireNonNull(mirror.parent());
        return tree.item(parent).isPresent() && !tree.isTaken(parent, mirror.name(), mirror.id());
    }

    /** One whose source is deleted shows that as it last was. */
    private void catchUp(StoredItem top) {
        if (tree.item(requireNonNull(top.source())).isEmpty()) {
            return;
        }
        Family family = Family.of(tree, top);
        Set<ItemId> outdated = tree.subtree(top.id());
        for (var waiting = new ArrayDeque<>(List.of(top)); !waiting.isEmpty(); ) {
            StoredItem mirror = waiting.remove();
            StoredItem source = tree.require(requireNonNull(mirror.source()));
            outdated.remove(mirror.id());
            following.put(CloneVersions.mirrored(mirror.withTemplate(source.template()), source));
            for (Child each : tree.children(source.id())) {
                StoredItem child = tree.require(each.id());
                tree.item(family.set().idFor(child.id()))
                        .map(known -> known.placedAt(mirror.id(), child.name()))
                        .or(() -> family.lacks(child, ClonePolicy.MIRROR)
                                ? Optional.of(family.newClone(child, mirror.id(), ClonePolicy.MIRROR))
                                : Optional.empty())
                        .ifPresent(waiting::add);
            }
        }
        outdated.forEach(following::remove);
    }
}
