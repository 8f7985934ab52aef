package org.pandocms.web.publishing;

import java.util.List;
import org.pandocms.core.publishing.Publication;

/**
 * What a publish did, as the API gives it.
 *
 * @param published how many items went live or changed there
 * @param skipped the items that were held back
 */
public record ReleaseJson(long release, int published, int removed, List<Skipped> skipped) {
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
