package org.pandocms.web.publishing;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.pandocms.core.publishing.Publication;

/** What a publish did, as the API gives it. */
public record ReleaseJson(
        @Schema(description = "The new release, or the present one if nothing differed.")
        long release,

        @Schema(description = "How many items went live or changed there.")
        int published,

        @Schema(description = "How many items left the live site.")
        int removed,

        @Schema(description = "The items that were held back.")
        List<Skipped> skipped) {
    public record Skipped(String id, String path, String reason) {}

    public static ReleaseJson of(Publication publication) {
        return new ReleaseJson(
                publication.release(),
                publication.published().size(),
                publication.removed().size(),
                publication.heldBack().stream()
                        .map(held -> new Skipped(
                                held.id().toString(),
                                held.path().toString(),
                                held.reason().message()))
                        .toList());
    }
}
