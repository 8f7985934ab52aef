package org.pandocms.core.clones;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.inheritance.CloneSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.modelling.ChangeTemplate;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.versions.AddVersion;

/**
 * Carries what an action did to sources over to their clones, and on to the clones of those, within the same change set. So no
 * reader sees a clone that lags, and one undo takes it all back. What a policy doesn't apply, or can't, leaves a notice.
 */
final class Following {
    /** Past this many items in a change set, new children leave notices. */
    private static final int MAX_ITEMS = 100_000;

    private final ChangeSet changes;
    private final Overlay tree;
    private final Map<ItemId, Optional<StoredItem>> written = new LinkedHashMap<>();

    /** The clones that have changed, or whose source has. */
    private final Set<ItemId> concerned = new LinkedHashSet<>();

    Following(ChangeSet changes) {
        this.changes = changes;
        this.tree = changes.tree();
    }

    void run() {
        for (List<Change> round = changes.changed(); !round.isEmpty(); round = takeWritten()) {
            if (round.size() > 1) {
                tree.preload(
                        Tree.Part.CLONES,
                        round.stream()
                                .map(change -> change.item().parent())
                                .filter(Objects::nonNull)
                                .toList());
            }
            // Arrivals first and removals last, so that a move finds both its ends.
            new Mirrors(changes, this).revive(round);
            round.stream()
                    .filter(Following::arrives)
                    .forEach(change -> tree.item(change.id()).ifPresent(child -> arrived(child, false)));
            // A mirror has left out what stemmed from itself, and an item that is uncloned no longer does.
            round.stream()
                    .filter(Following::isUncloned)
                    .forEach(change -> tree.item(change.id()).ifPresent(child -> arrived(child, true)));
            changes.forEach(Tree.Part.CLONES, round, change -> {
                StoredItem before = change.before();
                if (before != null && change.after() != null) {
                    tree.item(change.id()).ifPresent(source -> changed(before, source));
                }
            });
            changes.forEach(
                    Tree.Part.CLONES,
                    round.stream().filter(change -> change.after() == null).toList(),
                    change -> {
                        if (tree.item(change.id()).isEmpty()) {
                            removed(change.id());
                        }
                    });
        }
        if (changes.cause() == Cause.EDIT) {
            dropSettledNotices();
        }
    }

    private void dropSettledNotices() {
        ContentReader all = ContentReader.system(Definitions.of(changes));
        concerned.stream()
                .flatMap(id -> tree.item(id).stream())
                .filter(clone -> !Notice.on(clone).isEmpty())
                .forEach(clone -> put(new Notices(all.require(clone.id())).withoutSettled()));
    }

    private static boolean isUncloned(Change change) {
        StoredItem before = change.before();
        return before != null && before.source() != null && change.item().source() == null;
    }

    private static boolean arrives(Change change) {
        StoredItem before = change.before();
        return change.after() != null
                && (before == null
                        || !Objects.equals(before.parent(), change.item().parent()));
    }

    /** An undo brings its own changes of the clones that there were at the time, and an import those of the clones in its files. */
    List<StoredItem> followersOf(ItemId source) {
        List<StoredItem> clones = tree.clonesOf(source);
        return clones.isEmpty()
                ? clones
                : clones.stream()
                        .filter(clone -> switch (changes.cause()) {
                            case EDIT -> true;
                            case UNDO ->
                                ClonePolicy.isMirror(clone)
                                        || changes.undone()
                                                .flatMap(then -> then.item(clone.id()))
                                                .isEmpty();
                            case IMPORT, PACKAGE -> CloneSet.of(clone).isPresent();
                        })
                        .filter(clone -> tree.atMark(clone.id()).isPresent() || ClonePolicy.isMirror(clone))
                        .toList();
    }

    private void arrived(StoredItem child, boolean mirrorsOnly) {
        for (StoredItem parent : followersOf(requireNonNullElse(child.parent(), ItemId.NONE))) {
            ClonePolicy policy = ClonePolicy.of(parent);
            Family family = Family.of(tree, parent);
            if ((mirrorsOnly && policy != ClonePolicy.MIRROR) || !family.lacks(child, policy)) {
                continue;
            }
            boolean taken = policy != ClonePolicy.MIRROR && tree.isTaken(parent.id(), child.name(), ItemId.NONE);
            List<ItemId> sources = policy == ClonePolicy.ASK || taken || tree.size() > MAX_ITEMS
                    ? List.of()
                    : family.lackingFrom(child.id(), policy);
            if (sources.isEmpty() || tree.size() + sources.size() > MAX_ITEMS) {
                put(new Notice(Notice.What.CHILD, child.id(), null).addedTo(parent));
            } else {
                Cloning.add(changes, family, sources, parent.id(), policy, (clone, source) -> put(clone));
            }
        }
    }

    private void changed(StoredItem before, StoredItem source) {
        if (source.source() != null) {
            concerned.add(source.id());
        }
        List<StoredItem> clones = followersOf(source.id());
        if (clones.size() > 1) {
            List<ItemId> ids = clones.stream().map(StoredItem::id).toList();
            tree.preload(Tree.Part.ITEMS_WITH_VALUES, ids);
            tree.preload(Tree.Part.CLONES, ids);
        }
        for (StoredItem clone : clones) {
            concerned.add(clone.id());
            tree.item(clone.id())
                    .ifPresent(now -> put(withVersions(withTemplate(now, before, source), before, source)));
            if (!before.placement().equals(source.placement())) {
                tree.item(clone.id()).ifPresent(now -> place(now, before, source));
            }
        }
        if (!clones.isEmpty()) {
            new Overrides(tree, this).afterChange(before, source);
        }
    }

    private StoredItem withTemplate(StoredItem clone, StoredItem before, StoredItem source) {
        return clone.template().equals(before.template()) && !clone.template().equals(source.template())
                ? ChangeTemplate.retemplated(Definitions.of(changes), clone, source.template())
                : clone;
    }

    private StoredItem withVersions(StoredItem clone, StoredItem before, StoredItem source) {
        ClonePolicy policy = ClonePolicy.of(clone);
        if (policy == ClonePolicy.MIRROR) {
            return CloneVersions.mirrored(clone, source);
        }
        StoredItem result = clone;
        for (Language language : source.languages()) {
            if (source.latestVersion(language) > before.latestVersion(language)
                    && CloneVersions.isBehind(result, source, language)) {
                result = policy == ClonePolicy.ASK || result.versions(language).size() >= AddVersion.MAX_VERSIONS
                        ? new Notice(Notice.What.VERSION, ItemId.NONE, language).addedTo(result)
                        : CloneVersions.withLatest(result, source, language);
            }
        }
        for (Language language : before.languages()) {
            result = source.latestVersion(language) == 0 ? CloneVersions.withValuesOf(tree, result, language) : result;
        }
        return result;
    }

    /** A clone that authors have moved or renamed keeps the place or the name that they gave it. */
    private void place(StoredItem clone, StoredItem before, StoredItem source) {
        ClonePolicy policy = ClonePolicy.of(clone);
        Family family = Family.of(tree, clone);
        ItemId parent = requireNonNull(clone.parent());
        Notice move = Notice.of(Notice.What.MOVE);
        Notice rename = Notice.of(Notice.What.RENAME);
        boolean stoodAlike = tree.item(parent)
                .filter(above -> family.includes(above) && Objects.equals(above.source(), before.parent()))
                .isPresent();
        boolean moves = !Objects.equals(before.parent(), source.parent()) && (stoodAlike || move.isOn(clone));
        boolean renames =
                !before.name().equals(source.name()) && (clone.name().equals(before.name()) || rename.isOn(clone));
        ItemId target = moves
                ? family.cloneOf(requireNonNull(source.parent()))
                        .filter(found -> !tree.isWithin(found, clone.id()))
                        .map(StoredItem::id)
                        .orElse(null)
                : parent;
        String name = renames ? source.name() : clone.name();
        if (target == null && policy == ClonePolicy.MIRROR) {
            removeSubtree(clone.id());
        } else if (target != null
                && policy != ClonePolicy.ASK
                && ((policy == ClonePolicy.MIRROR && stoodAlike) || !tree.isTaken(target, name, clone.id()))) {
            StoredItem placed = clone.placedAt(target, name);
            placed = moves ? move.removedFrom(placed) : placed;
            put(renames ? rename.removedFrom(placed) : placed);
        } else {
            StoredItem told = moves ? move.addedTo(clone) : clone;
            put(renames ? rename.addedTo(told) : told);
        }
    }

    /** Whatever the cause, since a clone must not depend on what lies in the recycle bin. */
    private void removed(ItemId source) {
        var detaching = new Detaching(changes);
        for (StoredItem clone : tree.clonesOf(source)) {
            if (ClonePolicy.isMirror(clone)) {
                removeSubtree(clone.id());
            } else {
                put(detaching.detached(clone));
            }
        }
    }

    void put(StoredItem item) {
        Optional<StoredItem> now = tree.item(item.id());
        if (!now.equals(Optional.of(item))) {
            written.putIfAbsent(item.id(), now);
            changes.putExcused(item);
        }
    }

    void removeSubtree(ItemId top) {
        tree.forEach(Tree.Part.ITEMS, tree.subtree(top), this::remove);
    }

    void remove(ItemId id) {
        Optional<StoredItem> now = tree.item(id);
        if (now.isPresent()) {
            written.putIfAbsent(id, now);
            changes.removeExcused(id);
        }
    }

    private List<Change> takeWritten() {
        var next = new ArrayList<Change>();
        written.forEach((id, before) -> {
            if (!before.equals(tree.item(id))) {
                next.add(new Change(id, before.orElse(null), tree.item(id).orElse(null)));
            }
        });
        written.clear();
        return next;
    }
}
