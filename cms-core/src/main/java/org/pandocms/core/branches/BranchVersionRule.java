package org.pandocms.core.branches;

import java.util.Set;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.store.Change;

/**
 * When an item from a branch template gets a new language, the version starts with its original's values in that language,
 * re-pointed at the instance. If the original lacks the language, only its layout is taken.
 */
public final class BranchVersionRule implements CommitRule {
    @Override
    public void expand(ChangeSet changes) {
        if (changes.cause() != Cause.EDIT) {
            return;
        }
        for (Change change : changes.changed()) {
            if (change.before() != null && !changes.isExcused(change.id()) && !changes.restores(change.id())) {
                change.addedLanguages()
                        .forEach(language -> fill(changes, changes.tree().require(change.id()), language));
            }
        }
    }

    private static void fill(ChangeSet changes, StoredItem item, Language language) {
        StoredItem original = Instance.originalOf(changes.tree(), item)
                .filter(found -> ContentReader.within(changes).mayRead(found.id()))
                .orElse(null);
        if (original == null) {
            return;
        }
        Language standIn = Instance.standIn(original, language);
        FieldValues version = original.values(original.latestSlot(standIn))
                .without(SystemFields.STAMPS)
                .without(Set.of(SystemFields.WORKFLOW_STATE, SystemFields.SOURCE));
        StoredItem taken = StoredItem.blank(item.id(), null, item.name(), item.template());
        if (standIn.equals(language)) {
            taken = taken.with(item.latestSlot(language), version)
                    .with(Slot.unversioned(language), original.values(Slot.unversioned(language)));
        } else {
            taken = taken.with(
                    item.latestSlot(language), SystemFields.FINAL_LAYOUT, version.get(SystemFields.FINAL_LAYOUT));
        }
        Instance instance = taken.documents().isEmpty()
                ? null
                : Instance.around(changes, item).orElse(null);
        if (instance != null) {
            StoredItem repointed = instance.repointing().in(taken);
            for (Slot slot : repointed.documents().keySet()) {
                changes.tree()
                        .update(
                                item.id(),
                                now -> now.with(slot, repointed.values(slot).overlaidWith(now.values(slot))));
            }
        }
    }
}
