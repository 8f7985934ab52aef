package org.pandocms.core.store;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.StoredItem;

/** Turns the changes of one step into rows: it closes each item's open row and opens a new one. */
final class StepWriter {
    /** Items for each flush. It bounds both the persistence context and the list in the closing statement. */
    private static final int BATCH = 500;

    private final Documents documents;
    private final RowIds ids;

    StepWriter(Documents documents, RowIds ids) {
        this.documents = documents;
        this.ids = ids;
    }

    List<ItemState> write(EntityManager manager, Timeline timeline, Snapshot base, Step step, List<Change> changes) {
        manager.persist(new StepRow(ids.next(), timeline, step));
        var written = new ArrayList<ItemState>(changes.size());
        for (int start = 0; start < changes.size(); start += BATCH) {
            List<Change> batch = changes.subList(start, Math.min(changes.size(), start + BATCH));
            close(manager, base, step.number(), batch);
            for (Change change : batch) {
                StoredItem after = change.after();
                StoredItem item = after == null ? requireNonNull(change.before()) : documents.persist(manager, after);
                var state = new ItemState(ids.next(), step.number(), after == null, item);
                manager.persist(new ItemRow(timeline, state));
                indexMergedIds(manager, change.before(), item);
                written.add(state);
            }
            manager.flush();
            manager.clear();
        }
        return written;
    }

    private static void close(EntityManager manager, Snapshot base, long step, List<Change> changes) {
        List<Long> open = changes.stream()
                .flatMap(change -> base.state(change.id()).stream())
                .map(ItemState::rowId)
                .toList();
        if (!open.isEmpty()) {
            manager.createQuery("update ItemRow r set r.toStep = :step where r.id in :ids")
                    .setParameter("step", step)
                    .setParameter("ids", open)
                    .executeUpdate();
        }
    }

    private void indexMergedIds(EntityManager manager, @Nullable StoredItem before, StoredItem item) {
        item.provenance().mergedIds().stream()
                .filter(id -> before == null || !before.provenance().mergedIds().contains(id))
                .forEach(id -> manager.persist(new MergedIdRow(ids.next(), id, item.id())));
    }
}
