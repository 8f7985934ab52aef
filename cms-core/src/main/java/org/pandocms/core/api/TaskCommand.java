package org.pandocms.core.api;

import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Work that a schedule runs. Name the class in {@code META-INF/services}. One instance serves all schedules, and each
 * run has a thread of its own.
 */
public interface TaskCommand {
    /** What a command item has as its {@code Type}, in any case. */
    String name();

    /** Refuses a schedule's parameters, by an {@link IllegalArgumentException} whose message says what is wrong. */
    default void check(Map<String, String> parameters) {}

    /** Gives a sentence about what it did. If it throws, the run has failed, with the exception's message. */
    String run(Run run) throws Exception;

    /** What one run is given. */
    interface Run {
        /** The ids of the draft's items that the schedule's {@code Items} names. */
        List<UUID> items();

        Map<String, String> parameters();

        /** Whether the server is shutting down. Long work asks between its steps, since its thread is never interrupted. */
        boolean isStopping();
    }
}
