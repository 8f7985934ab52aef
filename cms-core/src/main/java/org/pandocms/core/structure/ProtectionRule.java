package org.pandocms.core.structure;

import java.util.List;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.store.Change;
import org.pandocms.core.templates.Templates;

/** An item with {@code __Read Only} can't be changed, moved or deleted by hand, even by an administrator. */
public final class ProtectionRule implements CommitRule {
    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        if (!changes.cause().isByHand()) {
            return;
        }
        Templates templates = Definitions.of(changes).templates();
        changes.forEach(Tree.Part.ITEMS_WITH_VALUES, changed, change -> {
            StoredItem before = change.before();
            StoredItem after = change.after();
            // An undo removes only what is as it was made, so there the protection came with the item.
            boolean guarded =
                    after == null ? changes.cause() == Cause.EDIT : templates.isOn(after, SystemFields.PROTECTED);
            if (before != null
                    && guarded
                    // A mirror can't turn off what it inherits, and has a rule of its own.
                    && !ClonePolicy.isMirror(before)
                    && !changes.isExcused(change.id())
                    && wasProtected(templates, before)
                    && !wasProtectedAlready(changes, change.id())) {
                throw new StructureRefusal.Protected(changes.tree().lastPath(before)).exception();
            }
        });
    }

    /** Standard values would else inherit from themselves what this very action gives them. */
    private static boolean wasProtected(Templates templates, StoredItem before) {
        return Templates.isStandardValues(before)
                ? before.ownText(SystemFields.PROTECTED).equals("1")
                : templates.isOn(before, SystemFields.PROTECTED);
    }

    /** A change that protection did not stop, such as that of a field's scope, can be undone in spite of it. */
    private static boolean wasProtectedAlready(ChangeSet changes, ItemId id) {
        return changes.undone()
                .flatMap(then -> then.item(id).filter(item -> new Templates(then).isOn(item, SystemFields.PROTECTED)))
                .isPresent();
    }
}
