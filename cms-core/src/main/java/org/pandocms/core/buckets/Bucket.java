package org.pandocms.core.buckets;

import java.util.List;
import java.util.Optional;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.Templates;

/** Files items in one bucket. Its folders are Pando's own, so making them takes no right. */
final class Bucket {
    private final ChangeSet changes;
    private final ItemId id;
    private final boolean filesAll;
    private final FilingRule rule;

    private Bucket(ChangeSet changes, ItemId id, String rule) {
        this.changes = changes;
        this.id = id;
        this.filesAll = !rule.isEmpty();
        this.rule = new FilingRule(filesAll ? rule : FilingRule.DEFAULT);
    }

    static Optional<Bucket> of(ChangeSet changes, StoredItem item) {
        Templates templates = Definitions.of(changes).templates();
        return templates.isOn(item, SystemFields.IS_BUCKET) && !ClonePolicy.isMirror(item)
                ? Optional.of(new Bucket(changes, item.id(), templates.sharedValue(item, SystemFields.BUCKET_RULE)))
                : Optional.empty();
    }

    /** Where the item belongs. As in Sitecore, a bucket without a rule files only what is {@code __Bucketable}. */
    ItemId folderFor(StoredItem stored) {
        // With the author's rights, since the name of a folder tells what it was made of.
        Item item = ContentReader.within(changes).require(stored.id()).inAnyLanguage();
        if (stored.isBucketFolder()
                || item.isOn(SystemFields.NOT_FILED)
                || !(filesAll || item.isOn(SystemFields.BUCKETABLE))) {
            return id;
        }
        ItemId folder = id;
        for (String name : rule.foldersFor(item, changes)) {
            folder = folder(folder, name, stored.id());
        }
        return folder;
    }

    private ItemId folder(ItemId parent, String name, ItemId filed) {
        List<StoredItem> named = changes.tree().childrenNamed(parent, name).stream()
                .filter(other -> !other.id().equals(filed))
                .toList();
        if (named.isEmpty()) {
            ItemId made = changes.newId();
            changes.putExcused(StoredItem.blank(made, parent, name, SystemIds.BUCKET_FOLDER_TEMPLATE));
            return made;
        }
        return named.stream()
                .filter(StoredItem::isBucketFolder)
                .map(StoredItem::id)
                .findFirst()
                .orElseGet(() -> folder(parent, name + "_", filed));
    }
}
