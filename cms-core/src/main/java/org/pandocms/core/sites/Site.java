package org.pandocms.core.sites;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.urls.UrlPaths;

/**
 * One site.
 *
 * @param hosts lower-case names, each exact, {@code *.example.org} or {@code *}
 * @param port 0 for any
 * @param folder the segments that its addresses start with
 * @param languages never empty; the first is the default
 * @param alwaysPrefix whether addresses in the default language start with it too
 * @param byDisplayName whether addresses are made of display names
 */
public record Site(
        ItemId id,
        String name,
        List<String> hosts,
        int port,
        List<String> folder,
        ItemId startItem,
        List<Language> languages,
        String theme,
        boolean alwaysPrefix,
        boolean byDisplayName) {
    /** Addresses that belong to the editor or the system. */
    public static final Pattern RESERVED = Pattern.compile("(?i)/(-|pando|sitecore/api)(/.*)?");

    /** For items that belong to no site, such as templates and media. It has no pages. */
    public static final Site NONE = new Site(
            ItemId.NONE, "", List.of(), 0, List.of(), ItemId.NONE, List.of(Language.ENGLISH), "", false, false);

    /** The name of an item that stands for any segment. */
    public static final String WILDCARD = "*";

    private static final Pattern HOST = Pattern.compile("\\*|(\\*\\.)?[a-z0-9_.-]+");

    private static final Pattern BETWEEN_PARTS = Pattern.compile("[|,\\s]+");
    private static final Pattern PORT = Pattern.compile("[0-9]{1,5}");

    /** Empty while the site has no start item. */
    static Optional<Site> of(Tree tree, StoredItem item) {
        List<String> hosts = parts(item.ownText(SystemFields.SITE_HOST).toLowerCase(Locale.ROOT));
        String port = item.ownText(SystemFields.SITE_PORT);
        return tree.find(item.ownText(SystemFields.SITE_START_ITEM))
                .map(start -> new Site(
                        item.id(),
                        item.name(),
                        hosts.isEmpty()
                                ? List.of("*")
                                : hosts.stream().filter(HOST.asMatchPredicate()).toList(),
                        !port.isEmpty() && PORT.matcher(port).matches() ? Integer.parseInt(port) : 0,
                        ItemPath.parse(item.ownText(SystemFields.SITE_FOLDER).toLowerCase(Locale.ROOT))
                                .names(),
                        start.id(),
                        languagesOf(item),
                        item.ownText(SystemFields.SITE_THEME),
                        item.ownText(SystemFields.SITE_ALWAYS_PREFIX).equals("1"),
                        item.ownText(SystemFields.SITE_DISPLAY_NAMES).equals("1")));
    }

    /** Never empty. */
    public static List<Language> languagesOf(StoredItem site) {
        List<Language> named = parts(site.ownText(SystemFields.SITE_LANGUAGES)).stream()
                .flatMap(code -> Language.parse(code).stream())
                .toList();
        return named.isEmpty() ? List.of(Language.ENGLISH) : named;
    }

    private static List<String> parts(String value) {
        return BETWEEN_PARTS
                .splitAsStream(value)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** What visitors know it as. */
    public String title(ContentReader reader) {
        return reader.definitions()
                .tree()
                .item(id)
                .map(item -> item.ownText(SystemFields.SITE_TITLE))
                .filter(title -> !title.isEmpty())
                .orElse(name);
    }

    /** The site's Content-Security-Policy on one line, or an empty string. */
    public String securityPolicy(ContentReader reader) {
        String typed = reader.definitions().tree().require(id).ownText(SystemFields.SITE_POLICY);
        return typed.isEmpty() ? "" : typed.replaceAll(";?\\s*\\R\\s*", "; ").replaceAll("[^ -~]", " ");
    }

    /** Whether the reader has {@code site:enter}, which everyone has unless it is denied. */
    public boolean admits(ContentReader reader) {
        return !reader.access().denies(Right.ENTER_SITE, id);
    }

    public Language defaultLanguage() {
        return languages.get(0);
    }

    /** The percent-encoded path of an item at or below the start item, in the item's language. */
    public String pathOf(Item page) {
        return pathOf(page.language(), UrlPaths.segmentsBetween(startItem, page, byDisplayName));
    }

    /** The path of some decoded segments. Those that would be taken for a language or for the system's get a prefix too. */
    public String pathOf(Language language, List<String> names) {
        Language shown = languages.contains(language) ? language : defaultLanguage();
        String rest = UrlPaths.join(names);
        boolean misleading = (!names.isEmpty()
                        && Language.parse(names.get(0))
                                .filter(languages::contains)
                                .isPresent())
                || (folder.isEmpty() && RESERVED.matcher(rest).matches());
        boolean prefixed = alwaysPrefix || misleading || !shown.equals(defaultLanguage());
        String path = UrlPaths.join(folder) + (prefixed ? "/" + Names.dashed(shown.code()) : "") + rest;
        return path.isEmpty() ? "/" : path;
    }

    /** The item at the decoded segments of an address, in the language that they name. */
    public Optional<Item> itemAt(ContentReader reader, List<String> segments) {
        return UrlPaths.find(reader.in(languageAt(segments)), startItem, namesAt(segments), byDisplayName);
    }

    /** The segments that follow the folder and the language. */
    public List<String> namesAt(List<String> segments) {
        return segments.stream()
                .skip(folder.size() + prefix(segments).stream().count())
                .toList();
    }

    /** The language that the decoded segments of an address ask for. */
    public Language languageAt(List<String> segments) {
        return prefix(segments).orElse(defaultLanguage());
    }

    private Optional<Language> prefix(List<String> segments) {
        return segments.stream()
                .skip(folder.size())
                .findFirst()
                .flatMap(Language::parse)
                .filter(languages::contains);
    }

    /** A start item is served even without a layout, since an import may lack the template that gave it one. */
    public boolean serves(Item item) {
        return item.exists() && (item.id().equals(startItem) || Layout.isPage(item));
    }

    /** How well the site's hosts fit an address: more for a longer name, and -1 for not at all. */
    int fit(ServerAddress address) {
        if (port != 0 && port != address.port()) {
            return -1;
        }
        return hosts.stream()
                .filter(host -> host.startsWith("*")
                        ? address.host().endsWith(host.substring(1))
                        : address.host().equals(host))
                .mapToInt(host -> host.startsWith("*") ? host.length() - 1 : Integer.MAX_VALUE)
                .max()
                .orElse(-1);
    }

    boolean contains(List<String> segments) {
        return segments.size() >= folder.size()
                && IntStream.range(0, folder.size()).allMatch(i -> folder.get(i).equalsIgnoreCase(segments.get(i)));
    }
}
