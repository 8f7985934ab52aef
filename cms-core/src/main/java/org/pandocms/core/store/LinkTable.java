package org.pandocms.core.store;

import jakarta.persistence.EntityManager;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.pandocms.core.item.ItemId;

/** Reads the links of the latest commit. Unlike items, they have no past. */
public final class LinkTable {

    private final Database database;

    LinkTable(Database database) {
        this.database = database;
    }

    /** The rows with one of these keys. */
    public List<LinkEntry> to(Collection<ItemId> keys) {
        return Batches.of(keys).stream()
                .flatMap(batch -> select(manager -> manager.createQuery(
                                        "select l.itemId, l.slot, l.fieldId, l.targetId, l.path from LinkRow l where l.targetId in :ids",
                                        Object[].class)
                                .setParameter("ids", Columns.bytes(batch))
                                .getResultList())
                        .stream())
                .toList();
    }

    /** The rows whose key is no item of the draft: broken links, and those by path or by a merged id. */
    public List<LinkEntry> toNoItem() {
        // Plain SQL, since EclipseLink writes a subquery's false as 0, which H2 won't compare with a boolean.
        return select(manager -> manager.createNativeQuery("""
        SELECT l.item_id, l.slot, l.field_id, l.target_id, l.path FROM link l WHERE NOT EXISTS (
          SELECT 1 FROM item r WHERE r.item_id = l.target_id AND r.timeline = ?1 AND r.to_step = ?2 AND NOT r.removed)""")
                .setParameter(1, Timeline.DRAFT.column())
                .setParameter(2, ItemRow.OPEN)
                .getResultList());
    }

    private List<LinkEntry> select(Function<EntityManager, List<?>> query) {
        return database.read(query).stream()
                .map(Object[].class::cast)
                .map(row -> new LinkEntry(
                        Columns.id((byte[]) row[0]),
                        Columns.slot((String) row[1]),
                        Columns.id((byte[]) row[2]),
                        Columns.id((byte[]) row[3]),
                        (String) row[4]))
                .toList();
    }
}
