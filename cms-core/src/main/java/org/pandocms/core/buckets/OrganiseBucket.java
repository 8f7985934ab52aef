package org.pandocms.core.buckets;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.structure.StructureRefusal;

/**
 * Makes an item a bucket or ends that, and files its items anew. A large one takes several runs, until one changes nothing.
 *
 * @param rule null for the one that it has, or else by the time of creation
 */
public record OrganiseBucket(
        String item, boolean isBucket, @Nullable String rule) implements Action<ItemId> {
    /** A change set holds all that it changes in memory, and keeps other writers waiting. */
    static final int MAX_MOVES = 20_000;

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Overlay tree = changes.tree();
        ContentReader reader = ContentReader.within(changes);
        Item top = reader.require(item);
        reader.requireInAll(Right.WRITE, top);
        if (top.isMirror()) {
            throw new StructureRefusal.Mirrored(top.path()).exception();
        }
        String present = top.text(SystemFields.BUCKET_RULE);
        String wanted = rule != null ? rule.strip() : present.isBlank() ? FilingRule.DEFAULT : present;
        FilingRule.requireReadable(wanted);
        tree.put(top.stored()
                .with(Slot.SHARED, SystemFields.IS_BUCKET, isBucket ? "1" : "")
                .with(Slot.SHARED, SystemFields.BUCKET_RULE, isBucket ? wanted : null));
        Optional<Bucket> bucket = Bucket.of(changes, tree.require(top.id()));
        var moves = new AtomicInteger();
        tree.forEach(Tree.Part.ITEMS_WITH_VALUES, reader.childIds(top.id()), id -> {
            if (moves.get() < MAX_MOVES) {
                StoredItem filed = tree.require(id);
                ItemId folder = bucket.map(found -> found.folderFor(filed)).orElse(top.id());
                if (!folder.equals(filed.parent())) {
                    moves.incrementAndGet();
                    tree.put(filed.placedAt(folder, filed.name()));
                }
            }
        });
        dropEmptyFolders(changes, top.id());
        return top.id();
    }

    private static void dropEmptyFolders(ChangeSet changes, ItemId parent) {
        for (Child child : changes.tree().children(parent)) {
            if (child.isBucketFolder()) {
                dropEmptyFolders(changes, child.id());
                if (changes.tree().children(child.id()).isEmpty()) {
                    changes.removeExcused(child.id());
                }
            }
        }
    }

    @Override
    public String event() {
        return "bucket:organise";
    }
}
