package org.pandocms.core.media;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.blobs.Blobs;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Columns;
import org.pandocms.core.store.Ledger;
import org.pandocms.core.store.Store;
import org.pandocms.core.templates.Templates;

/** Notes which items get which files, and finds those that have the same. */
public final class Duplicates implements CommitRule {

    private static final int MAX_LOOKED_AT = 200;

    private final Store store;

    public Duplicates(Store store) {
        this.store = store;
    }

    @Override
    public void record(ChangeSet changes, List<Change> changed, Ledger ledger) {
        Templates templates = Definitions.of(changes).templates();
        var added = new ArrayList<Map.Entry<String, ItemId>>();
        for (Change change : changed) {
            StoredItem after = change.after();
            if (after != null) {
                templates
                        .get(after.template())
                        .field(Media.BLOB)
                        .ifPresent(blob -> change.slots().stream()
                                .map(slot -> after.value(slot, blob.id()))
                                .filter(hash ->
                                        hash != null && Blobs.isHash(hash) && !had(change.before(), blob.id(), hash))
                                .distinct()
                                .forEach(hash -> added.add(Map.entry(hash, after.id()))));
            }
        }
        ledger.addAll(added, use -> new FileUseRow(ledger.newId(), use.getKey(), use.getValue()));
    }

    private static boolean had(@Nullable StoredItem before, ItemId field, String hash) {
        return before != null
                && before.documents().keySet().stream().anyMatch(slot -> hash.equals(before.value(slot, field)));
    }

    /** The other items that the reader can see, and that have the same bytes now. Oldest first. */
    public List<Item> of(Media media) {
        return store
                .readLedger(manager -> manager.createQuery(
                                "select u from FileUseRow u where u.hash = :hash order by u.id", FileUseRow.class)
                        .setParameter("hash", media.hash())
                        .setMaxResults(MAX_LOOKED_AT)
                        .getResultList())
                .stream()
                .map(row -> Columns.id(row.itemId))
                .distinct()
                .filter(id -> !id.equals(media.item().id()))
                .flatMap(id -> media.item().reader().item(id).flatMap(Media::of).stream())
                .filter(other -> other.hash().equals(media.hash()))
                .map(Media::item)
                .toList();
    }
}
