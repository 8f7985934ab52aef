package org.pandocms.core.store;

import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.Optional;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;

/** Every query on one timeline. Each names its step, so what it finds doesn't depend on commits in flight. */
final class Queries {
    private static final String AT_STEP =
            " from ItemRow r where r.timeline = :timeline and r.fromStep <= :step and r.toStep > :step";
    private static final String CHILDREN = AT_STEP + " and r.parentId = :id and r.removed = false";

    private final Database database;
    private final Documents documents;
    private final Timeline timeline;

    Queries(Database database, Documents documents, Timeline timeline) {
        this.database = database;
        this.documents = documents;
        this.timeline = timeline;
    }

    Optional<ItemState> state(ItemId id, long step) {
        return database.read(manager -> at(
                        manager.createQuery("select r" + AT_STEP + " and r.itemId = :id", ItemRow.class), id, step)
                .getResultList()
                .stream()
                .findFirst()
                .map(row -> row.toState(documents)));
    }

    List<Child> children(ItemId parent, long step) {
        return database.read(manager -> at(
                        manager.createQuery(
                                "select r.itemId, r.name, r.templateId, r.sortOrder" + CHILDREN, Object[].class),
                        parent,
                        step)
                .getResultList()
                .stream()
                .map(row -> new Child(
                        Columns.id((byte[]) row[0]), (String) row[1], Columns.id((byte[]) row[2]), (Integer) row[3]))
                .toList());
    }

    List<ItemId> childrenLike(ItemId parent, String name, long step) {
        return database.read(manager -> ids(at(
                        manager.createQuery("select r.itemId" + CHILDREN + " and r.nameKey = :key", byte[].class),
                        parent,
                        step)
                .setParameter("key", Columns.nameKey(name))));
    }

    List<ItemId> mergeTargets(ItemId mergedId) {
        return database.read(manager ->
                ids(manager.createQuery("select m.itemId from MergedIdRow m where m.mergedId = :id", byte[].class)
                        .setParameter("id", Columns.bytes(mergedId))));
    }

    List<ItemId> changedBetween(long after, long through) {
        return database.read(manager -> ids(manager.createQuery(
                        "select distinct r.itemId from ItemRow r where r.timeline = :timeline and r.fromStep > :after and r.fromStep <= :through",
                        byte[].class)
                .setParameter("timeline", timeline.column())
                .setParameter("after", after)
                .setParameter("through", through)));
    }

    Optional<Step> step(long number) {
        return database.read(manager -> manager
                .createQuery("select s from StepRow s where s.timeline = :timeline and s.number = :step", StepRow.class)
                .setParameter("timeline", timeline.column())
                .setParameter("step", number)
                .getResultList()
                .stream()
                .findFirst()
                .map(StepRow::toStep));
    }

    private <T> TypedQuery<T> at(TypedQuery<T> query, ItemId id, long step) {
        return query.setParameter("timeline", timeline.column())
                .setParameter("step", step)
                .setParameter("id", Columns.bytes(id));
    }

    private static List<ItemId> ids(TypedQuery<byte[]> query) {
        return query.getResultList().stream().map(Columns::id).toList();
    }
}
