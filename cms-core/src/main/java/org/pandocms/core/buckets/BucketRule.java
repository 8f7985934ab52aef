package org.pandocms.core.buckets;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;

/** Files an item that an author creates in a bucket, or moves, copies or clones there. It then stays put. */
public final class BucketRule implements CommitRule {
    @Override
    public void expand(ChangeSet changes) {
        if (changes.cause() != Cause.EDIT) {
            return;
        }
        Overlay tree = changes.tree();
        var buckets = new HashMap<ItemId, Optional<Bucket>>();
        for (Change change : changes.changed()) {
            StoredItem before = change.before();
            StoredItem item = change.after();
            ItemId parent = item == null ? null : item.parent();
            if (item != null && parent != null && (before == null || !parent.equals(before.parent()))) {
                // A bucket that is new in this action has come whole, as a copy does.
                buckets.computeIfAbsent(
                                parent,
                                id -> tree.atMark(id)
                                        .flatMap(existing -> tree.item(id))
                                        .flatMap(found -> Bucket.of(changes, found)))
                        .ifPresent(bucket -> tree.put(item.placedAt(bucket.folderFor(item), item.name())));
            }
        }
    }

    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        if (changes.cause() == Cause.EDIT) {
            changes.forEach(Tree.Part.ITEMS_WITH_VALUES, changed, change -> {
                StoredItem after = change.after();
                String rule = after == null ? "" : after.ownText(SystemFields.BUCKET_RULE);
                if (!rule.isEmpty()) {
                    FilingRule.requireReadable(rule);
                }
            });
        }
    }
}
