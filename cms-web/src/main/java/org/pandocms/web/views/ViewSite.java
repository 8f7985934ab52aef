package org.pandocms.web.views;

import org.pandocms.core.fields.NameValues;
import org.pandocms.core.sites.Links;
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
