package org.pandocms.core.publishing;

import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.store.Change;

/**
 * What a publish did, or would do.
 *
 * @param release the release that is live afterwards; the same as before if nothing differed
 * @param published the items that went live or changed there
 */
public record Publication(
        long release, List<ItemId> published, List<ItemId> removed, List<Publication.HeldBack> heldBack) {
    public record HeldBack(ItemId id, ItemPath path, PublishRefusal reason) {}

    static Publication of(long release, List<Change> changes, List<HeldBack> heldBack) {
        return new Publication(
                release,
                changes.stream()
                        .filter(change -> change.after() != null)
                        .map(Change::id)
                        .toList(),
                changes.stream()
                        .filter(change -> change.after() == null)
                        .map(Change::id)
                        .toList(),
                heldBack);
    }

    public boolean changesAnything() {
        return !published.isEmpty() || !removed.isEmpty();
    }
}
