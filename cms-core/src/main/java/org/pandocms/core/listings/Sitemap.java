package org.pandocms.core.listings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.SiteParts;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.urls.UrlPaths;

/** The pages of one site that the reader can see and that want to be found, each in its languages. */
public final class Sitemap {
    /** With their alternates, this many addresses stay far within the 50,000 and 50 MB that a file may have. */
    static final int PER_FILE = 5_000;

    private static final String NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9";
    private static final Pattern NAME = Pattern.compile("sitemap(?:-([1-9][0-9]{0,5}))?\\.xml");

    private record Entry(Item page, Map<Language, String> paths) {}

    private final Links links;
    private final Site site;
    private final String host;
    private final Xml xml = new Xml();

    public Sitemap(Links links) {
        this.links = links;
        this.site = links.site();
        this.host = Sites.of(links.reader())
                .canonicalAddressOf(site, links.address())
                .toString();
    }

    public static boolean isNamed(String name) {
        return NAME.matcher(name).matches();
    }

    /** A large site's {@code sitemap.xml} lists numbered files. Empty for a number that is not among them. */
    public Optional<String> file(String name) {
        Matcher named = NAME.matcher(name);
        int number = named.matches() && named.group(1) != null ? Integer.parseInt(named.group(1)) : 0;
        List<Entry> entries = entries();
        int files = (entries.size() + PER_FILE - 1) / PER_FILE;
        if (number > 0 && (files < 2 || number > files)) {
            return Optional.empty();
        } else if (number == 0 && files > 1) {
            xml.element(
                    "sitemapindex",
                    () -> IntStream.rangeClosed(1, files)
                            .forEach(each -> xml.element(
                                    "sitemap",
                                    () -> xml.text(
                                            "loc", host + UrlPaths.join(site.folder()) + "/sitemap-" + each + ".xml"))),
                    "xmlns",
                    NAMESPACE);
        } else {
            xml.element(
                    "urlset",
                    () -> Listing.page(entries, Math.max(0, number - 1) * PER_FILE, PER_FILE)
                            .items()
                            .forEach(this::write),
                    "xmlns",
                    NAMESPACE,
                    "xmlns:xhtml",
                    "http://www.w3.org/1999/xhtml");
        }
        return Optional.of(xml.toString());
    }

    private void write(Entry entry) {
        xml.element("url", () -> {
            xml.text("loc", host + entry.paths().get(entry.page().language()));
            RawDates.parseReal(entry.page().text(SystemFields.UPDATED))
                    .ifPresent(time -> xml.text("lastmod", time.toString()));
            if (entry.paths().size() > 1) {
                entry.paths()
                        .forEach((language, path) -> xml.empty(
                                "xhtml:link", "rel", "alternate", "hreflang", language.code(), "href", host + path));
            }
        });
    }

    private List<Entry> entries() {
        ContentReader reader = links.reader();
        Tree tree = reader.definitions().tree();
        var ids = new LinkedHashSet<>(tree.subtree(site.startItem()));
        SiteParts parts = SiteParts.of(reader, site);
        parts.routes().forEach(route -> site.languages().forEach(language -> ids.addAll(route.items(language))));
        parts.routes().forEach(route -> ids.remove(route.page()));
        Stream.of(SystemFields.SITE_NOT_FOUND_PAGE, SystemFields.SITE_ERROR_PAGE)
                .forEach(field ->
                        ItemId.parse(tree.require(site.id()).ownText(field)).ifPresent(ids::remove));
        var entries = new ArrayList<Entry>();
        tree.forEach(
                Tree.Part.ITEMS_WITH_VALUES,
                ids,
                id -> reader.item(id).filter(Sitemap::wantsToBeFound).ifPresent(item -> {
                    var paths = new LinkedHashMap<Language, String>();
                    site.languages()
                            .forEach(language -> links.inItsLanguage(item.in(language))
                                    .ifPresent(path -> paths.put(language, path)));
                    paths.keySet().forEach(language -> entries.add(new Entry(item.in(language), paths)));
                }));
        entries.sort(Comparator.comparing(
                entry -> requireNonNull(entry.paths().get(entry.page().language()))));
        return entries;
    }

    /** A site's search goes by this too. */
    public static boolean wantsToBeFound(Item item) {
        return !item.isOn(SystemFields.NO_INDEX)
                && !item.is(SystemIds.REDIRECT_TEMPLATE)
                && !item.path().names().contains(Site.WILDCARD);
    }
}
