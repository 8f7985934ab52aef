package org.pandocms.core.listings;

import java.util.stream.Collectors;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.urls.UrlPaths;

/** The {@code robots.txt} of a host. */
public final class Robots {
    private static final String DEFAULT = "User-agent: *\nDisallow: /pando/";

    private Robots() {}

    /** The site's own rules, and then the sitemap of each site on this host, since crawlers look only at its root. */
    public static String of(Links links) {
        Sites sites = Sites.of(links.reader());
        String rules =
                links.reader().definitions().tree().require(links.site().id()).ownText(SystemFields.SITE_ROBOTS);
        return (rules.isEmpty() ? DEFAULT : rules) + "\n\n"
                + sites.all().stream()
                        .filter(site -> sites.answering(links.address(), site.folder())
                                .filter(site::equals)
                                .isPresent())
                        .map(site -> "Sitemap: " + sites.canonicalAddressOf(site, links.address())
                                + UrlPaths.join(site.folder()) + "/sitemap.xml\n")
                        .collect(Collectors.joining());
    }
}
