package org.pandocms.core.tasks;

import java.time.LocalDateTime;
import java.util.Optional;
import org.pandocms.core.item.RefusedException;

/** The times of a schedule as a clock on the wall shows them, with no thought of daylight saving. */
interface Times {
    /** The first that is later. */
    Optional<LocalDateTime> after(LocalDateTime time);

    /** As in "Every 2 hours on Monday". */
    String words();

    static RefusedException bad(String text, String problem) {
        return new TaskRefusal.BadValue("Schedule", text, problem).exception();
    }
}
