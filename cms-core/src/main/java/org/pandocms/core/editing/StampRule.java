package org.pandocms.core.editing;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.item.Document;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.store.Change;

/** Notes on each version that an author creates or changes who did it, and when. */
public final class StampRule implements CommitRule {
    @Override
    public void expand(ChangeSet changes) {
        if (changes.cause() != Cause.EDIT) {
            return;
        }
        for (Change change : changes.changed()) {
            StoredItem after = change.after();
            if (after != null && !changes.restores(after.id())) {
                changes.tree().put(stamped(changes, change.before(), after));
            }
        }
    }

    private static StoredItem stamped(ChangeSet changes, @Nullable StoredItem before, StoredItem after) {
        String time = RawDates.format(changes.time());
        String author = changes.author().name();
        StoredItem result = after;
        for (Slot slot : after.documents().keySet()) {
            Document earlier = before == null ? null : before.documents().get(slot);
            // What only follows from a change elsewhere is no edit of this version.
            if (slot.isVersion()
                    && (earlier == null
                            || (!changes.isExcused(after.id())
                                    && !earlier.equals(after.documents().get(slot))))) {
                FieldValues values =
                        after.values(slot).with(SystemFields.UPDATED, time).with(SystemFields.UPDATED_BY, author);
                if (earlier == null) {
                    values = new FieldValues(
                                    Map.of(SystemFields.CREATED, time, SystemFields.CREATED_BY, author), Map.of())
                            .overlaidWith(values);
                }
                result = result.with(slot, values);
            }
        }
        return result;
    }
}
