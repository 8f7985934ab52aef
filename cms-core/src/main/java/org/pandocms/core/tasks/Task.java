package org.pandocms.core.tasks;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;

/**
 * A schedule, and how its latest run went.
 *
 * @param command the name of its command item, or empty if it has none
 * @param schedule its times in plain words
 * @param nextRun null if it is disabled, has ended, runs only on request, or can't run
 * @param lastRun when the latest run started, also one that is still running
 * @param duration null unless the latest run came to its end
 * @param message what that run said, or why the task can't run
 */
public record Task(
        ItemId id,
        String name,
        String command,
        String schedule,
        String zone,
        boolean enabled,
        @Nullable Instant nextRun,
        @Nullable Instant lastRun,
        @Nullable Duration duration,
        Task.Outcome outcome,
        String message,
        boolean running) {
    public enum Outcome {
        /** It has never run, or is running. */
        NONE,
        SUCCEEDED,
        FAILED,
        /** The server stopped during the run. */
        INTERRUPTED,
        CANNOT_RUN
    }
}
