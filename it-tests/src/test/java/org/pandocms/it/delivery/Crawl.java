package org.pandocms.it.delivery;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.pandocms.it.harness.Api;

/** Follows a site's own links from its home page, as a visitor, and fails on a page or picture that isn't served. */
record Crawl(Map<String, Document> pages, Set<String> pictures) {
    static Crawl of(Api visitor, String origin) {
        var crawl = new Crawl(new LinkedHashMap<>(), new HashSet<>());
        var waiting = new ArrayDeque<>(List.of("/"));
        var seen = new HashSet<>(waiting);
        while (!waiting.isEmpty()) {
            String path = waiting.remove();
            Document page = visitor.page(origin + path).ok().html();
            crawl.pages.put(path, page);
            // Addresses that authors typed by hand are theirs to get right. These are the ones that Pando made.
            page.select("a[href^=/]:not(.generic-rich-text a, .generic-button, [href^=//], [href^=/-/])").stream()
                    .map(link -> link.attr("href").replaceFirst("[?#].*", ""))
                    .filter(seen::add)
                    .forEach(waiting::add);
            page.select("img[src^=/-/]").stream()
                    .map(picture -> picture.attr("src"))
                    .filter(crawl.pictures::add)
                    .forEach(source -> assertThat(
                                    visitor.page(origin + source).ok().header("Content-Type"))
                            .as(source)
                            .startsWith("image/"));
        }
        return crawl;
    }

    Document page(String path) {
        return requireNonNull(pages.get(path), path);
    }
}
