package org.pandocms.core.store;

import jakarta.persistence.TypedQuery;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.pandocms.core.item.ItemId;

/** Reads the links of the latest commit. Unlike items, they have no past. */
public final class LinkTable {
    private static final String SELECT = "select l.itemId, l.slot, l.fieldId, l.targetId, l.path from LinkRow l where ";

    private final Database database;

    LinkTable(Database database) {
        this.database = database;
    }

    /** The rows with one of these keys. */
    public List<LinkEntry> to(Collection<ItemId> keys) {
        return Batches.of(keys).stream()
                .flatMap(batch -> select("l.targetId in :ids", Map.of("ids", Columns.bytes(batch))).stream())
                .toList();
    }

    /** The rows whose key is no item of the draft: broken links, and those by path or by a merged id. */
    public List<LinkEntry> toNoItem() {
        return select(
                "not exists (select r.id from ItemRow r where r.itemId = l.targetId and r.timeline = :timeline and r.toStep = :open and r.removed = false)",
                Map.of("timeline", Timeline.DRAFT.column(), "open", ItemRow.OPEN));
    }

    private List<LinkEntry> select(String condition, Map<String, Object> parameters) {
        return database.read(manager -> {
            TypedQuery<Object[]> query = manager.createQuery(SELECT + condition, Object[].class);
            parameters.forEach(query::setParameter);
            return query.getResultList().stream()
                    .map(row -> new LinkEntry(
                            Columns.id((byte[]) row[0]),
                            Columns.slot((String) row[1]),
                            Columns.id((byte[]) row[2]),
                            Columns.id((byte[]) row[3]),
                            (String) row[4]))
                    .toList();
        });
    }
}
