package org.pandocms.web.history;

import io.swagger.v3.oas.annotations.media.Schema;
import org.pandocms.core.store.Step;

/** The header of a change set, as the API gives it. */
public record ChangeSetJson(
        long number,

        @Schema(description = "The name of its event, such as `item:move`.")
        String action,

        String user,
        @Schema(description = "In ISO 8601.") String time) {
    public static ChangeSetJson of(Step step) {
        return new ChangeSetJson(
                step.number(), step.label().action(), step.author(), step.time().toString());
    }
}
