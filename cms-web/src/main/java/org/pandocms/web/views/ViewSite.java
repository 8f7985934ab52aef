package org.pandocms.web.views;

import java.util.List;
import java.util.Map;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.SiteParts;
import org.pandocms.core.urls.UrlPaths;

/** The variable {@code site}. Its public members are promised to themes. */
public final class ViewSite {
    private final Links links;

    ViewSite(Links links) {
        this.links = links;
    }

    public String getName() {
        return links.site().name();
    }

    public String getTitle() {
        return links.site().title(links.reader());
    }

    /** Each has a {@code title}, and a {@code url} in the page's language. */
    public List<Map<String, String>> getFeeds() {
        ContentReader all = ContentReader.system(links.reader().definitions())
                .in(links.reader().language());
        return SiteParts.of(all, links.site()).feeds().stream()
                .map(feed -> Map.of(
                        "title",
                        all.require(feed.id()).displayName(),
                        "url",
                        links.site().pathOf(all.language(), feed.names())))
                .toList();
    }

    /** A path within the site, with the site's folder and the page's language before it. */
    public String url(String path) {
        return links.site().pathOf(links.reader().language(), UrlPaths.split(path));
    }

    /** The address of the site's search as JSON, in the page's language. More parameters follow an ampersand. */
    public String getSearchUrl() {
        String folder = UrlPaths.join(links.site().folder());
        return "/-/search?language="
                + NameValues.encode(links.reader().language().code()) + (folder.isEmpty() ? "" : "&folder=" + folder);
    }
}
