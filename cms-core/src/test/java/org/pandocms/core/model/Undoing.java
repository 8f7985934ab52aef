package org.pandocms.core.model;

import static org.pandocms.core.inheritance.ClonePolicy.MIRROR;
import static org.pandocms.core.model.Verdict.refuseIf;
import static org.pandocms.core.model.Verdict.skipIf;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Slot;
import org.pandocms.core.model.Node.Cell;

/** The model's side of an undo: each thing that the change set changed goes back, unless it has changed again since. */
final class Undoing {
    /** The model on both sides of one change set. */
    record Done(Model before, Model after) {}

    private final Model model;
    private final Model before;
    private final Model after;
    private final boolean isLatest;

    Undoing(Model model, Done done, boolean isLatest) {
        this.isLatest = isLatest;
        this.model = model;
        this.before = done.before();
        this.after = done.after();
    }

    void run() {
        Model start = model.copy();

        skipIf(
                !isLatest && !(before.scopes.equals(after.scopes) && after.scopes.equals(model.scopes)),
                "an undo across a change of scope");
        if (isLatest) {
            model.scopes.putAll(before.scopes);
        }
        for (String id : after.changedSince(before)) {
            boolean isMirror = Stream.of(before, after, start)
                    .anyMatch(each -> each.has(id) && each.get(id).has(MIRROR));
            if (!isLatest && isMirror) {
                // The parts of a mirror follow their sources afterwards.
                skipIf(
                        !start.get(start.get(id).parent).has(MIRROR)
                                || !start.get(id).has(MIRROR)
                                || (after.has(id) && !after.get(id).has(MIRROR)),
                        "an earlier change of a whole mirror");
            } else {
                skipIf(
                        !isLatest && start.has(id) && new Reading(start).isProtected(start.get(id)),
                        "an earlier change of a protected item");
                reverse(id);
            }
        }
        refuseIf(model.changedSince(start).isEmpty() && model.scopes.equals(start.scopes), "nothing of it is left");
        List<Node> orphans = model.where(node -> !node.parent.isEmpty() && !model.has(node.parent));
        skipIf(
                orphans.stream().anyMatch(node -> model.get(node.parent).isFolder()),
                "a bucket's folder that others have come to use");
        refuseIf(!orphans.isEmpty(), "an item would lose its parent");
    }

    private void reverse(String id) {
        Node now = model.get(id);
        if (!before.has(id)) {
            refuseIf(now.isThere() && !now.isLike(after.get(id)), "changed since");
            now.deletedIn = now.isThere() ? model.changeSet : now.deletedIn;
        } else if (!after.has(id)) {
            refuseIf(!now.isLike(before.get(id)), "restored and changed since");
            model.add(now.isThere() ? now : before.get(id).copyAs(id));
        } else {
            boolean mayHaveFollowed = before.get(id).cloned != null || after.get(id).cloned != null || isOnlySorted(id);
            skipIf(!now.isThere() && mayHaveFollowed, "a deleted item that may only have followed");
            refuseIf(!now.isThere(), "deleted since");
            reverse(before.get(id), after.get(id), now);
        }
    }

    private boolean isOnlySorted(String id) {
        Node sorted = before.get(id).copyAs(id);
        sorted.set(Node.shared(Stage.SORT_ORDER), after.get(id).values.get(Node.shared(Stage.SORT_ORDER)));
        return sorted.isLike(after.get(id));
    }

    private static void reverse(Node was, Node became, Node now) {
        skipIf(
                !Objects.equals(was.cloned, became.cloned) && !now.hasContentOf(became),
                "a clone that was freed, and changed since");
        now.parent = back(was.parent, became.parent, now.parent);
        now.name = back(was.name, became.name, now.name);
        now.template = back(was.template, became.template, now.template);
        now.cloned = back(was.cloned, became.cloned, now.cloned);
        now.received = back(was.received, became.received, now.received);
        now.notices = new TreeSet<>(now.notices.equals(became.notices) ? was.notices : now.notices);
        for (Slot slot : union(was.versions.keySet(), became.versions.keySet())) {
            boolean differs = !Objects.equals(version(was, slot), version(became, slot));
            int latest = now.latest(slot.language()).version();
            refuseIf(
                    differs
                            && Stream.of(was, became)
                                    .allMatch(
                                            each -> each.latest(slot.language()).version() < latest),
                    "a later version");
            if (was.versions.containsKey(slot) != became.versions.containsKey(slot)) {
                Version wanted = back(version(was, slot), version(became, slot), version(now, slot));
                refuseIf(wanted != null && wanted.standsFor() > 0 && now.cloned == null, "uncloned since");
                now.removeVersion(slot);
                if (wanted != null) {
                    now.versions.put(slot, wanted.standsFor());
                    now.fill(slot, wanted.values());
                }
            } else if (differs) {
                refuseIf(!now.versions.containsKey(slot), "the version is gone");
                now.versions.put(slot, back(was.versions.get(slot), became.versions.get(slot), now.versions.get(slot)));
            }
        }
        for (Cell key : union(was.values.keySet(), became.values.keySet())) {
            if (was.versions.containsKey(key.slot()) == became.versions.containsKey(key.slot())) {
                now.set(key, back(was.values.get(key), became.values.get(key), now.values.get(key)));
            }
        }
    }

    private record Version(int standsFor, Map<String, String> values) {}

    private static @Nullable Version version(Node node, Slot slot) {
        return node.versions.containsKey(slot) ? new Version(node.versions.get(slot), node.valuesIn(slot)) : null;
    }

    private static <T extends @Nullable Object> T back(T was, T became, T now) {
        if (Objects.equals(was, became)) {
            return now;
        }
        refuseIf(!Objects.equals(now, became) && !Objects.equals(now, was), "changed again");
        return was;
    }

    private static <T> Set<T> union(Set<T> one, Set<T> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
    }
}
