package org.pandocms.core.rights;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.store.Change;
import org.pandocms.core.templates.Templates;

/** Refuses a change that its author has no right to make. Rights count as they were before the change set. */
public final class RightsRule implements CommitRule {
    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        if (changes.author().administrator()) {
            return;
        }
        Access.requireAuthor(changes.author());
        Judge judge = changes.keep(Judge.class, () -> new Judge(changes));
        changed.stream().filter(change -> !changes.isExcused(change.id())).forEach(judge::check);
    }

    private static final class Judge {
        private final ChangeSet changes;
        private final Templates templates;
        private final Access access;

        Judge(ChangeSet changes) {
            this.changes = changes;
            this.templates = new Templates(changes.before());
            this.access = new Access(changes.before(), templates, changes.author());
        }

        void check(Change change) {
            StoredItem before = change.before();
            StoredItem after = change.after();
            if (after == null) {
                require(Right.DELETE, change.item());
            } else if (before == null) {
                requireAbove(Right.CREATE, after);
                if (setsRights(after)) {
                    requireAbove(Right.ADMINISTER, after);
                }
            } else {
                checkUpdate(before, after);
            }
        }

        /** Rights that a copy has from its model, or a restored item from before, are nobody's new decision. */
        private boolean setsRights(StoredItem added) {
            String rights = added.ownValue(SystemFields.SECURITY);
            Optional<StoredItem> deleted =
                    isNew(added.id()) ? Optional.empty() : changes.before().lastKnown(added.id());
            String given = deleted.or(() -> changes.model(added.id()).filter(model -> rights != null))
                    .map(model -> model.ownValue(SystemFields.SECURITY))
                    .orElse(null);
            return !Objects.equals(given, rights);
        }

        private boolean isNew(ItemId id) {
            return changes.tree().isFresh(id) || changes.before().lastKnown(id).isEmpty();
        }

        private void checkUpdate(StoredItem before, StoredItem after) {
            if (!Objects.equals(before.parent(), after.parent())) {
                require(Right.DELETE, before);
                requireAbove(Right.CREATE, after);
            }
            if (!before.name().equals(after.name())) {
                require(Right.RENAME, before);
            }
            if (!before.equals(after.placedAt(before.parent(), before.name()))) {
                require(Right.WRITE, before);
            }
            // The second are today's templates, since the same change set may have made the item's new one.
            if (!templates
                    .sharedValue(before, SystemFields.SECURITY)
                    .equals(changes.tree()
                            .derive(Templates.class, Templates::new)
                            .sharedValue(after, SystemFields.SECURITY))) {
                require(Right.ADMINISTER, before);
            }
        }

        /** An item that an earlier action of a batch has made is judged by the place where it was made. */
        private void require(Right right, StoredItem item) {
            if (isNew(item.id())) {
                requireAbove(right == Right.ADMINISTER ? right : Right.CREATE, item);
            } else {
                require(right, item.id());
            }
        }

        /** Asks the nearest ancestor that is not new in this change set. */
        private void requireAbove(Right right, StoredItem item) {
            var seen = new HashSet<ItemId>();
            ItemId above = item.parent();
            while (above != null && isNew(above) && seen.add(above)) {
                above = changes.tree().lastKnown(above).map(StoredItem::parent).orElse(null);
            }
            require(right, above == null || isNew(above) ? SystemIds.ROOT : above);
        }

        private void require(Right right, ItemId id) {
            if (!access.allows(Right.READ, id)) {
                throw new ItemRefusal.NotFound(id.toString()).exception();
            }
            if (!access.allows(right, id)) {
                Tree before = changes.before();
                throw new RightsRefusal.Denied(
                                changes.author().name(),
                                right,
                                before.lastPath(before.lastKnown(id).orElseThrow()))
                        .exception();
            }
        }
    }
}
