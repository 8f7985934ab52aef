package org.pandocms.core.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;

/** Goes through a subtree of the draft in stretches, with few queries and a memory that doesn't grow with it. */
final class Descent {

    private static final int PARENTS_AT_ONCE = 10;
    private static final int STRETCH = 250;

    private final Snapshot draft;
    private final Lookups lookups;
    private final Predicate<StoredItem> wanted;
    private final Consumer<List<ItemId>> visitor;

    Descent(Snapshot draft, Lookups lookups, Predicate<StoredItem> wanted, Consumer<List<ItemId>> visitor) {
        this.draft = draft;
        this.lookups = lookups;
        this.wanted = wanted;
        this.visitor = visitor;
    }

    void from(ItemId top) {
        visit(draft.state(top).stream().toList());
    }

    private void visit(List<ItemState> states) {
        var parents = new ArrayList<ItemId>();
        for (List<ItemState> stretch : Batches.of(states, STRETCH)) {
            List<ItemState> chosen =
                    stretch.stream().filter(state -> wanted.test(state.item())).toList();
            chosen.forEach(state -> lookups.states.put(state.item().id(), draft.step(), Optional.of(state)));
            draft.inBulk().preloadLatest(chosen.stream().map(ItemState::item).toList());
            visitor.accept(chosen.stream().map(state -> state.item().id()).toList());
            // Only what has ever had a child has a height, and that table is far smaller than the items'.
            for (List<ItemId> ids :
                    Batches.of(stretch.stream().map(state -> state.item().id()).toList())) {
                ids.stream().filter(draft.heights(ids)::containsKey).forEach(parents::add);
            }
        }
        for (List<ItemId> some : Batches.of(parents, PARENTS_AT_ONCE)) {
            visit(lookups.queries.statesBelow(some, draft.step()));
        }
    }
}
