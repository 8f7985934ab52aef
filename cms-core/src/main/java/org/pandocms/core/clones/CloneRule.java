package org.pandocms.core.clones;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.structure.StructureRefusal;

/** Lets clones follow their sources, keeps hands off mirrors, and refuses loops of sources. */
public final class CloneRule implements CommitRule {
    @Override
    public void expand(ChangeSet changes) {
        if (changes.undoesLatest()) {
            return;
        } else if (changes.cause().isByHand()) {
            // Before the mirrors follow, since one that goes would take along what was moved into it.
            changes.changed().stream()
                    .filter(change -> !changes.isExcused(change.id()))
                    .forEach(change -> checkPlace(changes.tree(), change));
        }
        new Following(changes).run();
    }

    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        if (changes.cause().isByHand()) {
            for (Change change : changed) {
                if (!changes.isExcused(change.id())) {
                    if (!undoesChangeOfMirror(changes, change)) {
                        checkMirror(changes.tree(), change);
                    }
                    checkSource(changes.tree(), change);
                }
            }
        }
    }

    /** What could be done to a mirror can be undone. An undo that makes a mirror has checked that itself. */
    private static boolean undoesChangeOfMirror(ChangeSet changes, Change change) {
        return changes.undoesLatest()
                || changes.undone()
                        .flatMap(then -> then.item(change.id()))
                        .filter(then -> !change.places() && ClonePolicy.isMirror(then))
                        .isPresent();
    }

    /** The top of a mirror can be moved, renamed, sorted and deleted. Nothing else of it can change. */
    private static void checkMirror(Overlay tree, Change change) {
        StoredItem before = change.before();
        StoredItem after = change.after();
        if (before == null || !ClonePolicy.isMirror(before)) {
            return;
        }
        boolean isPart = Family.isPart(tree, before);
        boolean allowed = after == null
                ? !isPart || tree.item(requireNonNull(before.parent())).isEmpty()
                : !isPart
                        && before.template().equals(after.template())
                        && before.documents().keySet().equals(after.documents().keySet())
                        && change.values().stream()
                                .allMatch(value -> value.field().equals(SystemFields.SORT_ORDER));
        if (!allowed) {
            throw new StructureRefusal.Mirrored(tree.lastPath(before)).exception();
        }
    }

    private static void checkPlace(Overlay tree, Change change) {
        if (change.places()) {
            ItemId parent = requireNonNullElse(change.item().parent(), ItemId.NONE);
            tree.item(parent)
                    .filter(ClonePolicy::isMirror)
                    .filter(mirror -> tree.atMark(parent).isPresent())
                    .ifPresent(mirror -> {
                        throw new StructureRefusal.Mirrored(tree.path(mirror)).exception();
                    });
        }
    }

    private static void checkSource(Tree tree, Change change) {
        StoredItem before = change.before();
        StoredItem after = change.after();
        if (after == null
                || after.source() == null
                || (before != null && Objects.equals(before.source(), after.source()))) {
            return;
        }
        List<ItemId> chain = new Inherited(tree).sources(after);
        if (chain.contains(after.id())) {
            throw new CloneRefusal.SourceLoop(tree.path(after)).exception();
        } else if (chain.size() > Inherited.MAX_CHAIN) {
            throw new CloneRefusal.ChainTooLong(tree.path(after), Inherited.MAX_CHAIN).exception();
        }
    }
}
