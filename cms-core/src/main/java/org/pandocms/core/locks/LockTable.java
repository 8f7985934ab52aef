package org.pandocms.core.locks;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.store.Batches;

/** The statements on the table of locks. Each read is one query, and gives locks by their items. */
record LockTable(EntityManager manager) {
    private static final String ALL = "select r from LockRow r";

    Map<ItemId, Lock> all() {
        return found(manager.createQuery(ALL, LockRow.class));
    }

    Map<ItemId, Lock> on(Collection<ItemId> items) {
        return found(manager.createQuery(ALL + " where r.itemId in :items", LockRow.class)
                .setParameter("items", keys(items)));
    }

    /** Also gives the user's own locks that were last active before a time. A union uses both indexes, as "or" would not. */
    Map<ItemId, Lock> onOrIdle(Collection<ItemId> items, User user, Instant before) {
        return found(manager.createQuery(
                        ALL + " where r.itemId in :items"
                                + " union select o from LockRow o where o.ownerKey = :owner and o.activeMillis < :before",
                        LockRow.class)
                .setParameter("items", keys(items))
                .setParameter("owner", Names.key(user.name()))
                .setParameter("before", before.toEpochMilli()));
    }

    /** The latest first. */
    Map<ItemId, Lock> heldBy(User user) {
        return found(manager.createQuery(
                        ALL + " where r.ownerKey = :owner order by r.sinceMillis desc, r.itemId", LockRow.class)
                .setParameter("owner", Names.key(user.name())));
    }

    void add(Lock lock) {
        manager.persist(new LockRow(lock));
    }

    void noteActivity(User user, Instant time) {
        manager.createQuery("update LockRow r set r.activeMillis = :time where r.ownerKey = :owner")
                .setParameter("time", time.toEpochMilli())
                .setParameter("owner", Names.key(user.name()))
                .executeUpdate();
    }

    /** Leaves a lock that someone else has taken since this one was read. */
    void remove(Lock lock) {
        manager.createQuery("delete from LockRow r where r.itemId = :item and r.ownerKey = :owner")
                .setParameter("item", lock.item().toString())
                .setParameter("owner", Names.key(lock.owner()))
                .executeUpdate();
    }

    void removeOn(Collection<ItemId> items) {
        Batches.of(items)
                .forEach(some -> manager.createQuery("delete from LockRow r where r.itemId in :items")
                        .setParameter("items", keys(some))
                        .executeUpdate());
    }

    int removeHeldBy(User user) {
        return manager.createQuery("delete from LockRow r where r.ownerKey = :owner")
                .setParameter("owner", Names.key(user.name()))
                .executeUpdate();
    }

    int removeIdle(Instant since) {
        return manager.createQuery("delete from LockRow r where r.activeMillis <= :since")
                .setParameter("since", since.toEpochMilli())
                .executeUpdate();
    }

    private static List<String> keys(Collection<ItemId> items) {
        return items.stream().map(ItemId::toString).toList();
    }

    private static Map<ItemId, Lock> found(jakarta.persistence.TypedQuery<LockRow> query) {
        var locks = new LinkedHashMap<ItemId, Lock>();
        query.getResultList().stream().map(LockRow::lock).forEach(lock -> locks.put(lock.item(), lock));
        return locks;
    }
}
