package org.pandocms.core.journal;

import java.util.ArrayList;
import java.util.List;
import org.pandocms.core.item.RefusedException;

/** Several actions as one change set. Each is judged as if it came alone, and sees what those before it did. */
public record Batch(List<? extends Action<?>> actions) implements Action<List<Object>> {
    public static final int MAX_ACTIONS = 20_000;
    static final String EVENT = "batch";
    private static final int STRETCH = 1_000;

    public Batch {
        if (actions.size() > MAX_ACTIONS) {
            throw new JournalRefusal.BatchTooLarge(MAX_ACTIONS).exception();
        }
    }

    @Override
    public List<Object> applyTo(ChangeSet changes) {

        var results = new ArrayList<Object>(actions.size());
        for (Action<?> action : actions) {
            changes.requireTimeLeft();
            if (results.size() % STRETCH == 0) {
                changes.before()
                        .inBulk()
                        .preloadReferenced(actions.stream()
                                .skip(results.size())
                                .limit(STRETCH)
                                .flatMap(next -> next.reference().stream())
                                .toList());
            }
            try {
                results.add(changes.run(action));
            } catch (RefusedException refused) {
                throw new JournalRefusal.InBatch(results.size(), refused.refusal()).exception();
            }
            changes.next();
        }
        return results;
    }

    @Override
    public String event() {
        return EVENT;
    }
}
