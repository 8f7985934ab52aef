package org.pandocms.core.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;

/** The cached reads of one timeline, and its head as this process knows it. */
final class Lookups {
    /** If other processes have written more rows, it is quicker to doubt all that is cached. */
    private static final int MAX_FOLLOWED = 2_000;

    final Queries queries;
    final StepCache<ItemId, Optional<ItemState>> states;
    final StepCache<ItemId, List<Child>> children;
    final StepCache<SiblingName, List<ItemId>> names;
    final StepCache<ItemId, List<ItemId>> merges;
    final StepCache<ItemId, List<ItemId>> clones;

    /** What has ever been, by step and question. Any step may add to it, so an answer holds for one. */
    final Cache<List<Object>, List<ItemId>> past =
            Caffeine.newBuilder().executor(Runnable::run).maximumSize(10_000).build();

    final Lasting lasting = new Lasting();

    private volatile KnownPaths paths = new KnownPaths(0);
    private volatile long head;
    volatile long horizon;
    volatile long floor;

    Lookups(Queries queries) {
        this.queries = queries;
        states = new StepCache<>(
                200_000,
                state -> 1 + state.map(found -> found.item().documents().size()).orElse(0),
                Optional.empty(),
                queries::states);
        children = new StepCache<>(250_000, list -> 1 + list.size(), List.of(), queries::children);
        names = new StepCache<>(
                50_000,
                ids -> 1,
                List.of(),
                (keys, step) -> keys.stream()
                        .collect(Collectors.toMap(
                                key -> key, key -> queries.childrenLike(key.parent(), key.dashedKey(), step))));
        merges =
                new StepCache<>(20_000, ids -> 1, List.of(), (keys, step) -> queries.related(Relation.MERGED_ID, keys));
        clones = new StepCache<>(
                50_000, ids -> 1 + ids.size(), List.of(), (keys, step) -> queries.related(Relation.SOURCE, keys));
    }

    long head() {
        return head;
    }

    KnownPaths paths() {
        return paths;
    }

    /** Moves the head past steps that were made before this process started, or by another. */
    void catchUp(long step) {
        if (step <= head) {
            return;
        }
        Optional<List<Change>> changes =
                head == 0 || head < floor ? Optional.empty() : queries.rowChanges(head, step, MAX_FOLLOWED);
        if (changes.isPresent()) {
            advance(step, changes.get(), List.of());
        } else {
            Stream.of(states, children, names, merges, clones).forEach(cache -> cache.noteUnknownChanges(step));
            paths = new KnownPaths(step);
            head = step;
        }
    }

    void forget(long newHorizon, long newFloor) {
        horizon = Math.max(horizon, newHorizon);
        floor = Math.max(floor, newFloor);
        Stream.of(states, children, names, merges, clones).forEach(StepCache::forget);
        past.invalidateAll();
        lasting.forget();
    }

    /** Moves the head to a later step, by all that has changed on the way. */
    void advance(long step, List<Change> changes, List<ItemState> written) {
        changes.forEach(change -> note(change, step));
        if (changes.stream().anyMatch(change -> change.after() == null || change.places())) {
            paths = new KnownPaths(step);
        }
        written.forEach(state -> states.put(state.item().id(), step, Optional.of(state)));
        lasting.note(head, step, changes);
        head = step;
    }

    private void note(Change change, long step) {
        states.noteChange(change.id(), step);
        StoredItem before = change.before();
        StoredItem after = change.after();
        if (before == null
                || after == null
                || change.places()
                || !before.asChild().equals(after.asChild())) {
            Stream.of(before, after)
                    .filter(Objects::nonNull)
                    .map(SiblingName::of)
                    .forEach(name -> {
                        names.noteChange(name, step);
                        children.noteChange(name.parent(), step);
                    });
        }
        if (after != null) {
            after.provenance().mergedIds().forEach(id -> merges.noteChange(id, step));
            ItemId source = after.source();
            if (source != null) {
                clones.noteChange(source, step);
            }
        }
    }
}
