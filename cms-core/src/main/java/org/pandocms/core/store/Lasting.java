package org.pandocms.core.store;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pandocms.core.item.Tree;

/** Carries what is costly to work out from one head of a timeline to the next, until a step changes something that it was made of. */
final class Lasting {
    private record Kept(Object value, WatchedTree madeOf, long step) {}

    private final Map<Class<?>, Kept> kept = new ConcurrentHashMap<>();

    <T> T get(Class<T> type, Snapshot snapshot, Function<Tree, T> work) {
        Kept known = kept.get(type);
        if (known != null && known.step() == snapshot.step()) {
            return type.cast(known.value());
        }
        var watched = new WatchedTree(snapshot);
        T value = work.apply(watched);
        kept.merge(
                type, new Kept(value, watched, snapshot.step()), (old, made) -> old.step() > made.step() ? old : made);
        return value;
    }

    /** What was made while an earlier step was being written has missed its changes, and is left behind. */
    void carry(long from, long to, List<Change> changes) {
        kept.replaceAll((type, known) -> known.step() == from && !isOutdated(known, changes)
                ? new Kept(known.value(), known.madeOf(), to)
                : known);
    }

    private static boolean isOutdated(Kept known, List<Change> changes) {
        return changes.stream()
                .flatMap(change -> Stream.of(change.before(), change.after()))
                .filter(Objects::nonNull)
                .anyMatch(known.madeOf()::concerns);
    }

    void forget() {
        kept.clear();
    }
}
