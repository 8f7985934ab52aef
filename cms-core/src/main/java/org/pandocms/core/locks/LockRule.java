package org.pandocms.core.locks;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Ledger;
import org.pandocms.core.store.Store;

/**
 * Refuses changes by hand to what someone else has locked, notes a holder's activity, and drops the locks of deleted
 * items. It reads the locks once for a whole change set.
 */
public final class LockRule implements CommitRule {
    /** With more items and ancestors than this, all locks are read instead of naming the items. */
    private static final int MAX_NAMED = 100;

    /** A holder who types is written down as active only this often. */
    private static final Duration ACTIVITY_STEP = Duration.ofMinutes(1);

    private static final class Seen {
        final Set<ItemId> byHand = new HashSet<>();
        Map<ItemId, Lock> locks = Map.of();
    }

    private final Store store;

    public LockRule(Store store) {
        this.store = store;
    }

    @Override
    public Optional<String> obstacleTo(ChangeSet changes, ItemId item) {
        Coverage others = changes.keep(
                Coverage.class,
                () -> new Coverage(
                        new Definitions(changes.before()),
                        Coverage.notHeldBy(
                                changes.author(), store.readLedger(manager -> new LockTable(manager).all()))));
        return others.of(item).map(lock -> "Someone else has checked it out.");
    }

    /** What is excused is known only action by action. */
    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        if (changes.cause().isByHand()) {
            Set<ItemId> byHand = changes.keep(Seen.class, Seen::new).byHand;
            changed.stream()
                    .map(Change::id)
                    .filter(id -> !changes.isExcused(id))
                    .forEach(byHand::add);
        }
    }

    @Override
    public void confirm(ChangeSet changes, List<Change> changed) {
        Seen seen = changes.keep(Seen.class, Seen::new);
        Set<ItemId> near = near(changes, changed);
        seen.locks = store.readLedger(manager -> near.size() > MAX_NAMED
                ? new LockTable(manager).all()
                : new LockTable(manager)
                        .onOrIdle(near, changes.author(), changes.time().minus(ACTIVITY_STEP)));
        Map<ItemId, Lock> others = Coverage.notHeldBy(changes.author(), seen.locks);
        if (!others.isEmpty()) {
            refuseLocked(
                    changes,
                    changed.stream()
                            .filter(change -> seen.byHand.contains(change.id()))
                            .toList(),
                    others);
        }
    }

    /** The changed items with their ancestors before and after, or just over the most that a query names. */
    private static Set<ItemId> near(ChangeSet changes, List<Change> changed) {
        var near = new HashSet<ItemId>();
        for (Change change : changed) {
            StoredItem before = change.before();
            StoredItem after = change.after();
            if (before != null) {
                changes.before().ancestry(before).forEach(item -> near.add(item.id()));
            }
            if (after != null) {
                changes.tree().ancestry(after).forEach(item -> near.add(item.id()));
            }
            if (near.size() > MAX_NAMED) {
                break;
            }
        }
        return near;
    }

    private static void refuseLocked(ChangeSet changes, List<Change> byHand, Map<ItemId, Lock> others) {
        var before = new Coverage(new Definitions(changes.before()), others);
        var after = new Coverage(Definitions.of(changes), others);
        changes.forEach(Tree.Part.ITEMS_WITH_VALUES, byHand, change -> {
            Optional<Lock> lock = change.before() == null ? Optional.empty() : before.of(change.id());
            // A bucket's folders come with what is filed in them, which is judged by itself.
            if (lock.isEmpty() && change.places() && !change.item().isBucketFolder()) {
                lock = after.of(change.id());
            }
            if (lock.isPresent()) {
                throw new LockRefusal.Locked(
                                changes.tree().lastPath(change.item()),
                                lock.get().owner())
                        .exception();
            }
        });
    }

    @Override
    public void record(ChangeSet changes, List<Change> changed, Ledger ledger) {
        Map<ItemId, Lock> locks = changes.keep(Seen.class, Seen::new).locks;
        var table = new LockTable(ledger.manager());
        table.removeOn(changed.stream()
                .filter(change -> change.after() == null && locks.containsKey(change.id()))
                .map(Change::id)
                .toList());
        Instant lately = changes.time().minus(ACTIVITY_STEP);
        if (locks.values().stream()
                .anyMatch(lock ->
                        lock.isHeldBy(changes.author()) && lock.lastActive().isBefore(lately))) {
            table.noteActivity(changes.author(), changes.time());
        }
    }
}
