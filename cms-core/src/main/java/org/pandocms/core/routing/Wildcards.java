package org.pandocms.core.routing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.urls.UrlPaths;

/** Finds a page below items named {@code *}, each of which stands for any one segment. A real name is tried first. */
final class Wildcards {
    /** A page, and the segments that its wildcards took. */
    record Found(Item page, List<String> taken) {}

    private Wildcards() {}

    static Optional<Found> find(ContentReader reader, Site site, List<String> names) {
        return below(reader, site, site.startItem(), names, List.of());
    }

    private static Optional<Found> below(
            ContentReader reader, Site site, ItemId parent, List<String> names, List<String> taken) {
        if (names.isEmpty()) {
            return reader.item(parent).filter(site::serves).map(page -> new Found(page, taken));
        }
        List<String> rest = names.subList(1, names.size());
        return UrlPaths.child(reader, parent, names.get(0), site.byDisplayName())
                .filter(child -> !names.get(0).equals(Site.WILDCARD))
                .flatMap(child -> below(reader, site, child, rest, taken))
                .or(() -> UrlPaths.child(reader, parent, Site.WILDCARD, false)
                        .flatMap(child -> below(
                                reader,
                                site,
                                child,
                                rest,
                                Stream.concat(taken.stream(), Stream.of(names.get(0)))
                                        .toList())));
    }
}
