package org.pandocms.core.workflow;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.reading.Item;

/**
 * A version that someone has to see to.
 *
 * @param standing null for an item under no workflow, on which the user is mentioned
 * @param assignee a full name, or empty
 * @param lastStep null if it has not moved since this version began
 * @param since when it last moved or changed
 * @param forMe whether it waits for the user
 * @param byMe whether the user has written some of it, or made its last step
 */
public record Task(
        Item item,
        Workflows.@Nullable Standing standing,
        String assignee,
        @Nullable Entry lastStep,
        Instant since,
        int openComments,
        boolean mentionsMe,
        boolean forMe,
        boolean byMe) {
    public Optional<Workflow.State> state() {
        return Optional.ofNullable(standing).map(Workflows.Standing::state);
    }
}
