package org.pandocms.core.query;

import java.util.ArrayList;
import java.util.List;
import org.pandocms.core.item.ItemId;

/** Where a path starts, and the steps from there. */
record Path(Start start, List<Step> steps) {
    sealed interface Start {}

    record Root() implements Start {}

    record Context() implements Start {}

    record Variable(String name) implements Start {}

    record ById(ItemId id) implements Start {}

    Path {
        steps = fused(steps);
    }

    /** Makes {@code //name} one walk, where it would be a walk and then a lookup below every item. */
    private static List<Step> fused(List<Step> steps) {
        var fused = new ArrayList<Step>();
        for (Step step : steps) {
            int last = fused.size() - 1;
            if (last >= 0
                    && fused.get(last).equals(Step.ANY_DEPTH)
                    && step.axis() == Axis.CHILD
                    && !step.positional()) {
                fused.set(last, new Step(Axis.DESCENDANT, step.test(), step.predicates()));
            } else {
                fused.add(step);
            }
        }
        return List.copyOf(fused);
    }
}
