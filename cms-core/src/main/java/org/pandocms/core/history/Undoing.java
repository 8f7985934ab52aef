package org.pandocms.core.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.inheritance.CloneSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.templates.Templates;

/** Applies the inverse of some changes to the latest draft, and finds what is in the way. */
final class Undoing {
    private static final int NAMED_CONFLICTS = 20;

    private final ChangeSet changes;
    private final Overlay tree;
    private final List<Change> undone;
    private final Tree earlier;
    private final Set<ItemId> ids;
    private final Map<ItemId, Set<String>> conflicts = new LinkedHashMap<>();

    /** @param earlier the draft before those changes */
    Undoing(ChangeSet changes, List<Change> undone, Tree earlier) {
        this.changes = changes;
        this.tree = changes.tree();
        this.undone = undone;
        this.earlier = earlier;
        this.ids = undone.stream().map(Change::id).collect(Collectors.toSet());
    }

    /** Gives the first conflicts in words. With any, the tree is of no use. */
    List<String> apply() {
        tree.preload(Tree.Part.ITEMS_WITH_VALUES, ids);
        undone.stream()
                .filter(change -> changes.undoesLatest() || !isLeftToItsMirror(change))
                .toList()
                .forEach(this::reverse);
        List<ItemId> removed = undone.stream()
                .filter(change -> change.before() == null)
                .map(Change::id)
                .toList();
        tree.forEach(Tree.Part.CHILDREN, removed, this::keepFolderInUse);
        tree.forEach(Tree.Part.CHILDREN, removed, id -> {
            if (tree.item(id).isEmpty() && !tree.children(id).isEmpty()) {
                if (tree.atMark(id).filter(ClonePolicy::isMirror).isPresent()) {
                    tree.subtree(id).stream().skip(1).forEach(changes::removeExcused);
                } else {
                    conflict(id, "has new children");
                }
            }
        });
        for (Change change : changes.changed()) {
            if (change.places()) {
                checkPlace(change.item());
            }
            checkNewMirror(change);
        }
        return describeConflicts();
    }

    /** Below its top, a mirror follows its source through an undo as through any change, and so is never in the way. */
    private boolean isLeftToItsMirror(Change change) {
        StoredItem now = tree.lastKnown(change.id()).orElseThrow();
        return Stream.of(change.before(), change.after(), now)
                        .filter(Objects::nonNull)
                        .allMatch(ClonePolicy::isMirror)
                && tree.lastKnown(requireNonNull(now.parent()))
                        .filter(parent -> isOfOneMirror(parent, now))
                        .isPresent();
    }

    private static boolean isOfOneMirror(StoredItem one, StoredItem other) {
        return ClonePolicy.isMirror(one)
                && ClonePolicy.isMirror(other)
                && CloneSet.of(one).equals(CloneSet.of(other));
    }

    /** The rule for names passes over what only follows. Duplicates that were there before may come back. */
    private void checkPlace(StoredItem item) {
        ItemId parent = requireNonNullElse(item.parent(), ItemId.NONE);
        if (tree.item(parent).isEmpty()) {
            conflict(item.id(), "has lost its parent");
        } else if (changes.isExcused(item.id())
                && tree.isTaken(parent, item.name(), item.id())
                && !earlier.isTaken(parent, item.name(), item.id())) {
            conflict(item.id(), "has lost its name");
        }
    }

    /** What becomes a mirror again must have nothing of its own, which it could neither show nor keep. */
    private void checkNewMirror(Change change) {
        StoredItem now = change.before();
        StoredItem mirror = change.after();
        if (now == null || mirror == null || ClonePolicy.isMirror(now) || !ClonePolicy.isMirror(mirror)) {
            return;
        }
        if (earlier.item(mirror.id()).filter(was -> isAlike(was, mirror)).isEmpty()) {
            conflict(mirror.id(), "has been changed");
        }
        if (tree.children(mirror.id()).stream().anyMatch(child -> !isOfOneMirror(mirror, tree.require(child.id())))) {
            conflict(mirror.id(), "has new children");
        }
    }

    private void reverse(Change change) {
        StoredItem before = change.before();
        StoredItem after = change.after();
        StoredItem now = tree.item(change.id()).orElse(null);
        boolean followed = onlyFollowed(change);
        if (before == null) {
            if (now != null && !isAlike(now, change.item())) {
                conflict(change.id(), "has been changed");
            } else if (now != null && followed) {
                changes.removeExcused(change.id());
            } else if (now != null) {
                tree.remove(change.id());
            }
        } else if (after == null) {
            if (!isAlike(tree.lastKnown(change.id()).orElseThrow(), before)) {
                conflict(change.id(), "has been restored and changed");
            } else if (now == null && followed) {
                changes.putExcused(before);
            } else if (now == null) {
                changes.putCopy(before, before);
            }
        } else if (now != null) {
            StoredItem reversed = new Reversal(
                            tree, before, after, now, part -> conflict(change.id(), "has changed " + part))
                    .result();
            if (followed) {
                changes.putExcused(reversed);
            } else {
                tree.put(reversed);
            }
        } else if (!followed) {
            conflict(change.id(), "has been deleted");
        }
    }

    /** What took no right when it was done takes none when it is undone. */
    private boolean onlyFollowed(Change change) {
        StoredItem before = change.before();
        StoredItem after = change.after();
        if (Stream.of(before, after)
                .filter(Objects::nonNull)
                .map(StoredItem::source)
                .anyMatch(source -> source != null && ids.contains(source))) {
            return true;
        } else if (before == null || after == null) {
            return change.item().isBucketFolder();
        }
        return ids.size() > 1
                && isAlike(
                        before.withoutFields(Set.of(SystemFields.SORT_ORDER)),
                        after.withoutFields(Set.of(SystemFields.SORT_ORDER)));
    }

    static boolean isAlike(StoredItem one, StoredItem other) {
        return one.equals(other)
                || one.withoutFields(Reversal.INCIDENTAL).equals(other.withoutFields(Reversal.INCIDENTAL));
    }

    /** A bucket made the folder for one item, and has filed others in it since. */
    private void keepFolderInUse(ItemId id) {
        ItemId next = id;
        while (next != null && tree.item(next).isEmpty() && !tree.children(next).isEmpty()) {
            StoredItem folder =
                    tree.atMark(next).filter(StoredItem::isBucketFolder).orElse(null);
            if (folder == null) {
                return;
            }
            tree.put(folder);
            next = folder.parent();
        }
    }

    private void conflict(ItemId id, String what) {
        conflicts.computeIfAbsent(id, key -> new LinkedHashSet<>()).add(what);
    }

    private List<String> describeConflicts() {
        Snapshot draft = changes.before();
        var access = new Access(draft, new Templates(draft), changes.author());
        return conflicts.entrySet().stream()
                .limit(NAMED_CONFLICTS)
                .map(conflict -> access.allows(Right.READ, conflict.getKey())
                        ? draft.lastPath(draft.lastKnown(conflict.getKey()).orElseThrow()) + " "
                                + String.join(", and ", conflict.getValue())
                        : "an item that you may not read is in the way")
                .distinct()
                .toList();
    }
}
