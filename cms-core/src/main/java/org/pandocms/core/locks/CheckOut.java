package org.pandocms.core.locks;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Ledger;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Work;

/**
 * Takes a lock in the draft's turn, though it changes no item. So each commit comes wholly before it, or sees the lock,
 * and so does each other check-out.
 */
final class CheckOut implements Work<Lock> {
    private static final int MAX_LOCKS = 1_000;

    private final Store store;
    private final Readers readers;
    private final User user;
    private final ItemId id;
    private final Instant now;
    private @Nullable Lock added;

    CheckOut(Store store, Readers readers, User user, ItemId id, Instant now) {
        this.store = store;
        this.readers = readers;
        this.user = user;
        this.id = id;
        this.now = now.truncatedTo(ChronoUnit.MILLIS);
    }

    @Override
    public Lock apply(Overlay tree) {
        ContentReader draft = readers.at(tree.base(), user, Language.ENGLISH);
        Item item = draft.require(id);
        draft.requireInAny(Right.WRITE, item);
        Map<ItemId, Lock> all = store.readLedger(manager -> new LockTable(manager).all());
        Lock held = all.get(item.id());
        if (held != null && held.isHeldBy(user)) {
            return new Lock(held.item(), held.owner(), held.since(), now);
        }
        Map<ItemId, Lock> others = Coverage.notHeldBy(user, all);
        var lock = new Lock(item.id(), user.name(), now, now);
        refuseOverlap(item, lock, others);
        if (all.size() - others.size() >= MAX_LOCKS) {
            throw new LockRefusal.TooMany(MAX_LOCKS).exception();
        }
        added = lock;
        return lock;
    }

    private static void refuseOverlap(Item item, Lock wanted, Map<ItemId, Lock> others) {
        Definitions definitions = item.reader().definitions();
        new Coverage(definitions, others).of(item.id()).ifPresent(lock -> {
            throw new LockRefusal.Locked(item.path(), lock.owner()).exception();
        });
        var covered = new Coverage(definitions, Map.of(item.id(), wanted));
        definitions.tree().forEach(Tree.Part.ITEMS, others.keySet(), other -> {
            if (covered.of(other).isPresent()) {
                throw new LockRefusal.ContentLocked(
                                item.path(), requireNonNull(others.get(other)).owner())
                        .exception();
            }
        });
    }

    @Override
    public void record(List<Change> changes, Ledger ledger) {
        var table = new LockTable(ledger.manager());
        table.noteActivity(user, now);
        if (added != null) {
            table.add(added);
        }
    }
}
