package org.pandocms.core.placing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.SiblingOrder;

/** Gives the children of one parent the values of {@code __Sortorder} that an order needs. */
final class SortOrders {
    private static final int STEP = 100;
    private static final int MAX = 999_999_999;

    private final ChangeSet changes;
    private final Definitions definitions;
    private final boolean reversed;
    private final List<Child> children;

    /** It sees all children, so that those that the author can't read keep their turn too. */
    SortOrders(ChangeSet changes, ItemId parent) {
        this.changes = changes;
        this.definitions = Definitions.of(changes);
        this.reversed = SiblingOrder.of(definitions, parent) == SiblingOrder.REVERSE;
        this.children = ContentReader.system(definitions).orderedChildren(parent);
    }

    /** Changes the item alone where there is a gap, and otherwise pushes siblings away on the shorter side. */
    void insert(ItemId item, ItemId sibling, boolean after) {
        var wanted = new ArrayList<>(children);
        Child inserted = wanted.remove(indexOf(wanted, item));
        wanted.add(indexOf(wanted, sibling) + (after ? 1 : 0), inserted);
        if (wanted.equals(children)) {
            return;
        }
        if (reversed) {
            Collections.reverse(wanted);
        }
        long[] orders = wanted.stream()
                .mapToLong(child -> SiblingOrder.sortOrderOf(definitions, child))
                .toArray();
        int at = indexOf(wanted, item);
        if (at > 0 && at < orders.length - 1 && orders[at + 1] - orders[at - 1] > 1) {
            orders[at] = Math.floorDiv(orders[at - 1] + orders[at + 1], 2);
        } else {
            push(orders, at, 2 * at < orders.length ? -1 : 1);
        }
        if (Math.abs(orders[0]) > MAX || Math.abs(orders[orders.length - 1]) > MAX) {
            Arrays.setAll(orders, index -> (long) STEP * index);
        }
        changes.tree().update(item, stored -> withOrder(stored, orders[at]));
        write(wanted, orders);
    }

    private static void push(long[] orders, int from, int direction) {
        int next = from;
        do {
            orders[next] = orders[next - direction] + (long) direction * STEP;
            next += direction;
        } while (next >= 0 && next < orders.length && direction * (orders[next] - orders[next - direction]) <= 0);
    }

    /** These come first, and the others keep their order behind them. */
    void putFirst(List<ItemId> first) {
        var ranks = new HashMap<ItemId, Integer>();
        first.forEach(id -> ranks.put(id, ranks.size()));
        var wanted = new ArrayList<>(children);
        wanted.sort(Comparator.comparingInt(child -> ranks.getOrDefault(child.id(), ranks.size())));
        if (!wanted.equals(children)) {
            // All lie ahead of 0, so that a later child comes last.
            write(
                    wanted,
                    IntStream.range(-wanted.size(), 0)
                            .mapToLong(rank -> (long) rank * (reversed ? -STEP : STEP))
                            .toArray());
        }
    }

    /** Forgets every order that was made by hand. */
    void clear() {
        changes.tree()
                .forEach(
                        Tree.Part.ITEMS_WITH_VALUES,
                        children.stream()
                                .filter(child -> child.marks().sortOrder() != null)
                                .map(Child::id)
                                .toList(),
                        id -> changes.putExcused(
                                changes.tree().require(id).withoutFields(Set.of(SystemFields.SORT_ORDER))));
    }

    /** Making room is no edit of the siblings, so it takes no right to them. */
    private void write(List<Child> wanted, long[] orders) {
        var changed = new LinkedHashMap<ItemId, Long>();
        for (int i = 0; i < orders.length; i++) {
            if (orders[i] != SiblingOrder.sortOrderOf(definitions, wanted.get(i))) {
                changed.put(wanted.get(i).id(), orders[i]);
            }
        }
        changes.tree()
                .forEach(
                        Tree.Part.ITEMS_WITH_VALUES,
                        changed.keySet(),
                        id -> changes.putExcused(
                                withOrder(changes.tree().require(id), requireNonNull(changed.get(id)))));
        // A clone beside its source has just inherited that one's new number, and may pass its own on in turn.
        if (!changed.isEmpty()
                && wanted.stream().anyMatch(child -> child.marks().source() != null)) {
            write(
                    wanted.stream()
                            .map(child -> changed.containsKey(child.id())
                                    ? changes.tree().require(child.id()).asChild()
                                    : child)
                            .toList(),
                    orders);
        }
    }

    private static StoredItem withOrder(StoredItem item, long order) {
        return item.with(Slot.SHARED, SystemFields.SORT_ORDER, Long.toString(order));
    }

    private static int indexOf(List<Child> children, ItemId id) {
        return children.stream().map(Child::id).toList().indexOf(id);
    }
}
