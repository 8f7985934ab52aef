package org.pandocms.core.store;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;

/** Keeps what is costly to work out for other steps of a timeline, as far as the steps between have changed nothing that it was made of. */
final class Lasting {
    private static final int MAX_STEPS = 200;
    private static final int MAX_CHANGES = 50;

    private record Kept(Object value, WatchedTree madeOf, long step) {}

    /** A move of the head, with both sides of each row that was written on the way. */
    private record Advance(long from, List<StoredItem> items) {}

    private final Map<Class<?>, Kept> kept = new ConcurrentHashMap<>();

    /** By the step that each led to. A large one leaves a gap, which nothing lasts across. */
    private final NavigableMap<Long, Advance> latest = new ConcurrentSkipListMap<>();

    <T> T get(Class<T> type, Snapshot snapshot, Function<Tree, T> work) {
        Kept known = kept.get(type);
        Kept found;
        if (known != null && holds(known, snapshot.step())) {
            found = new Kept(known.value(), known.madeOf(), snapshot.step());
        } else {
            var watched = new WatchedTree(snapshot);
            found = new Kept(work.apply(watched), watched, snapshot.step());
        }
        kept.merge(type, found, (old, made) -> old.step() > made.step() ? old : made);
        return type.cast(found.value());
    }

    private boolean holds(Kept known, long step) {
        long at = Math.max(known.step(), step);
        while (at > Math.min(known.step(), step)) {
            Map.Entry<Long, Advance> over = latest.ceilingEntry(at);
            if (over == null
                    || over.getValue().from() >= at
                    || over.getValue().items().stream().anyMatch(known.madeOf()::concerns)) {
                return false;
            }
            at = over.getValue().from();
        }
        return true;
    }

    void note(long from, long to, List<Change> changes) {
        if (changes.size() <= MAX_CHANGES) {
            latest.put(
                    to,
                    new Advance(
                            from,
                            changes.stream()
                                    .flatMap(change -> Stream.of(change.before(), change.after()))
                                    .filter(Objects::nonNull)
                                    .toList()));
            latest.headMap(to - MAX_STEPS).clear();
        }
    }

    void forget() {
        kept.clear();
        latest.clear();
    }
}
