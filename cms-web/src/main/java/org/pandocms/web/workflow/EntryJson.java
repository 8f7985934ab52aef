package org.pandocms.web.workflow;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.workflow.Entry;
import org.pandocms.web.rest.Inputs;

/** A step, a comment or an assignment, as the API gives it. */
public record EntryJson(
        long id,

        @Schema(allowableValues = {"step", "approval", "comment", "assignment"})
        String kind,

        int version,
        String author,
        String time,
        String command,
        String from,
        String to,
        String assignee,
        String text,
        @Nullable String component,
        @Nullable String fieldId,

        @Schema(description = "Empty while a comment is open.")
        String resolvedBy) {
    static EntryJson of(Entry entry) {
        return new EntryJson(
                entry.id(),
                Inputs.word(entry.kind()),
                entry.version(),
                entry.author(),
                entry.time().toString(),
                entry.command(),
                entry.from(),
                entry.to(),
                entry.assignee(),
                entry.text(),
                Objects.toString(entry.pin().component(), null),
                Objects.toString(entry.pin().field(), null),
                entry.resolvedBy());
    }
}
