package org.pandocms.core.store;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;

/** Turns the changes of one step into rows: it closes each item's open row and opens a new one. */
final class StepWriter {
    private final Documents documents;
    private final RowIds ids;

    StepWriter(Documents documents, RowIds ids) {
        this.documents = documents;
        this.ids = ids;
    }

    List<ItemState> write(
            EntityManager manager,
            Timeline timeline,
            Overlay tree,
            Step step,
            List<Change> changes,
            IntConsumer progress) {
        manager.persist(new StepRow(ids.next(), timeline, step));
        var written = new ArrayList<ItemState>(changes.size());
        for (List<Change> batch : Batches.of(changes)) {
            close(manager, timeline, tree, step.number(), batch);
            for (Change change : batch) {
                StoredItem after = change.after();
                StoredItem item = after == null ? change.item() : documents.persist(manager, after);
                var state = new ItemState(ids.next(), step.number(), after == null, item);
                manager.persist(new ItemRow(timeline, state));
                relate(manager, change.before(), item);
                if (after == null
                        && timeline == Timeline.DRAFT
                        && tree.shownParent(item).flatMap(tree::item).isPresent()) {
                    manager.persist(new RelationRow(ids.next(), Relation.REMOVAL, ItemId.NONE, item.id()));
                }
                if (timeline == Timeline.DRAFT
                        && item.marks().secured()
                        && (change.before() == null || !change.before().marks().secured())) {
                    manager.persist(new RelationRow(ids.next(), Relation.SECURED, ItemId.NONE, item.id()));
                }
                written.add(state);
            }
            manager.flush();
            manager.clear();
            progress.accept(written.size());
        }
        if (timeline == Timeline.DRAFT) {
            raise(manager, tree.raisedHeights());
        }
        return written;
    }

    private void raise(EntityManager manager, Map<ItemId, Integer> heights) {
        for (var batch : Batches.of(heights.entrySet())) {
            batch.forEach(height -> manager.persist(new HeightRow(ids.next(), height.getKey(), height.getValue())));
            manager.flush();
            manager.clear();
        }
    }

    void file(EntityManager manager, List<Change> changes, Work<?> work) {
        List<RelationRow> rows = changes.stream()
                .flatMap(change -> work.keysOf(change).stream()
                        .map(key -> new RelationRow(ids.next(), Relation.KEY, key, change.id())))
                .toList();
        for (List<RelationRow> batch : Batches.of(rows)) {
            batch.forEach(manager::persist);
            manager.flush();
            manager.clear();
        }
    }

    LinkWriter links(EntityManager manager) {
        return new LinkWriter(manager, ids);
    }

    private static void close(EntityManager manager, Timeline timeline, Overlay tree, long step, List<Change> changes) {
        List<ItemId> ids =
                changes.stream().map(Change::id).filter(id -> !tree.isFresh(id)).toList();
        if (ids.isEmpty()) {
            return;
        }
        String update =
                "update ItemRow r set r.toStep = :step where r.timeline = :timeline and r.toStep = :open and r.itemId";
        // Only for a single id does H2 go straight to the open row, past the item's history.
        Query query = ids.size() == 1
                ? manager.createQuery(update + " = :id").setParameter("id", Columns.bytes(ids.get(0)))
                : manager.createQuery(update + " in :ids").setParameter("ids", Columns.bytes(ids));
        query.setParameter("step", step)
                .setParameter("timeline", timeline.column())
                .setParameter("open", ItemRow.OPEN)
                .executeUpdate();
    }

    private void relate(EntityManager manager, @Nullable StoredItem before, StoredItem item) {
        for (ItemId id : item.provenance().mergedIds()) {
            if (before == null || !before.provenance().mergedIds().contains(id)) {
                manager.persist(new RelationRow(ids.next(), Relation.MERGED_ID, id, item.id()));
            }
        }
        ItemId source = item.source();
        if (source != null && (before == null || !source.equals(before.source()))) {
            manager.persist(new RelationRow(ids.next(), Relation.SOURCE, source, item.id()));
        }
    }
}
