package org.pandocms.core.structure;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;

/** A name that an author gives is usable in a path and unique among its siblings. Imported names are kept as they are. */
public final class NameRule implements CommitRule {
    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        if (changes.cause().isByHand()) {
            changed.stream()
                    .filter(change -> change.places() && !changes.isExcused(change.id()))
                    .forEach(change -> check(changes, change));
        }
    }

    private static void check(ChangeSet changes, Change change) {
        Overlay tree = changes.tree();
        StoredItem item = change.item();
        ItemId parent = requireNonNullElse(item.parent(), ItemId.NONE);
        boolean keepsName = Optional.ofNullable(change.before())
                .or(() -> changes.model(item.id()))
                .filter(earlier -> earlier.name().equals(item.name()))
                .isPresent();
        if (!keepsName && changes.cause() == Cause.EDIT) {
            ItemNames.requireValid(item.name());
        }
        // Within a subtree that is copied or restored whole, the duplicates that an import brought stay.
        boolean cameAlong =
                keepsName && change.before() == null && tree.atMark(parent).isEmpty();
        if (!cameAlong && tree.isTaken(parent, item.name(), item.id())) {
            if (tree.childrenNamed(parent, item.name()).stream()
                    .allMatch(twin -> tree.atMark(twin.id())
                            .filter(earlier -> earlier.name().equals(twin.name()) && !parent.equals(earlier.parent()))
                            .isPresent())) {
                throw new StructureRefusal.NamedAlike(tree.path(item).parent(), item.name()).exception();
            }
            throw new StructureRefusal.NameTaken(
                            tree.path(item).parent(), item.name(), ItemNames.free(tree, parent, item.name()))
                    .exception();
        }
    }
}
