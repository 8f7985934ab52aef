package org.pandocms.core.store;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;

/** The cached reads of one timeline, and its head as this process knows it. */
final class Lookups {
    private final Queries queries;
    private final StepCache<ItemId, Optional<ItemState>> states = new StepCache<>(
            200_000,
            state -> 1 + state.map(found -> found.item().documents().size()).orElse(0));
    private final StepCache<ItemId, List<Child>> children = new StepCache<>(150_000, list -> 1 + list.size());
    private final StepCache<SiblingName, List<ItemId>> names = new StepCache<>(50_000, ids -> 1);
    private final StepCache<ItemId, List<ItemId>> merges = new StepCache<>(20_000, ids -> 1);
    private volatile long head;

    Lookups(Queries queries) {
        this.queries = queries;
    }

    long head() {
        return head;
    }

    Queries queries() {
        return queries;
    }

    Optional<ItemState> state(ItemId id, long step) {
        return states.get(id, step, () -> queries.state(id, step));
    }

    List<Child> children(ItemId parent, long step) {
        return children.get(parent, step, () -> queries.children(parent, step));
    }

    List<ItemId> childrenLike(ItemId parent, String name, long step) {
        return names.get(SiblingName.of(parent, name), step, () -> queries.childrenLike(parent, name, step));
    }

    List<ItemId> mergeTargets(ItemId mergedId, long step) {
        return merges.get(mergedId, step, () -> queries.mergeTargets(mergedId));
    }

    /** Moves the head past steps that were made before this process started, or by another. */
    void catchUp(long step) {
        if (step > head) {
            Stream.of(states, children, names, merges).forEach(cache -> cache.noteUnknownChanges(step));
            head = step;
        }
    }

    /** Moves the head to a step that this process has just committed. */
    void advance(long step, List<Change> changes, List<ItemState> written) {
        for (Change change : changes) {
            states.noteChange(change.id(), step);
            StoredItem before = change.before();
            StoredItem after = change.after();
            boolean listedAlike = before != null
                    && after != null
                    && before.placement().equals(after.placement())
                    && before.asChild().equals(after.asChild());
            if (!listedAlike) {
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
            }
        }
        written.forEach(state -> states.put(state.item().id(), step, Optional.of(state)));
        head = step;
    }
}
