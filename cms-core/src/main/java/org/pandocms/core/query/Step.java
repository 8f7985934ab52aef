package org.pandocms.core.query;

import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;

/**
 * One step of a path.
 *
 * @param positional whether a predicate depends on where an item stands among the others on the axis
 */
record Step(Axis axis, Test test, List<Expression> predicates, boolean positional) {
    /** What {@code //} stands for. */
    static final Step ANY_DEPTH = new Step(Axis.DESCENDANT_OR_SELF, new Any(), List.of());

    sealed interface Test {}

    record Any() implements Test {}

    record Named(String key) implements Test {
        Named {
            key = Names.key(key);
        }
    }

    record WithId(ItemId id) implements Test {}

    Step(Axis axis, Test test, List<Expression> predicates) {
        this(
                axis,
                test,
                List.copyOf(predicates),
                predicates.stream().anyMatch(predicate -> predicate.isNumber() || predicate.usesPosition()));
    }
}
