package org.pandocms.core.rights;

import java.util.List;
import java.util.Objects;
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
        var judge = new Judge(changes);
        changed.forEach(judge::check);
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
                require(Right.DELETE, change.id());
            } else if (before == null) {
                requireAbove(Right.CREATE, after);
                if (after.ownValue(SystemFields.SECURITY) != null) {
                    requireAbove(Right.ADMINISTER, after);
                }
            } else {
                checkUpdate(before, after);
            }
        }

        private void checkUpdate(StoredItem before, StoredItem after) {
            if (!Objects.equals(before.parent(), after.parent())) {
                require(Right.DELETE, before.id());
                requireAbove(Right.CREATE, after);
            }
            if (!before.name().equals(after.name())) {
                require(Right.RENAME, before.id());
            }
            if (!before.equals(after.placedAt(before.parent(), before.name()))) {
                require(Right.WRITE, before.id());
            }
            if (!templates
                    .sharedValue(before, SystemFields.SECURITY)
                    .equals(templates.sharedValue(after, SystemFields.SECURITY))) {
                require(Right.ADMINISTER, before.id());
            }
        }

        /** Asks the nearest ancestor that is not new in this change set. */
        private void requireAbove(Right right, StoredItem item) {
            require(
                    right,
                    changes.tree().ancestry(item).stream()
                            .skip(1)
                            .map(StoredItem::id)
                            .filter(id -> changes.before().item(id).isPresent())
                            .findFirst()
                            .orElse(SystemIds.ROOT));
        }

        private void require(Right right, ItemId id) {
            if (!access.allows(Right.READ, id)) {
                throw new ItemRefusal.NotFound(id.toString()).exception();
            }
            if (!access.allows(right, id)) {
                Tree before = changes.before();
                throw new RightsRefusal.Denied(changes.author().name(), right, before.path(before.require(id)))
                        .exception();
            }
        }
    }
}
