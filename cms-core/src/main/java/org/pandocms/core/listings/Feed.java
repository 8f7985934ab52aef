package org.pandocms.core.listings;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fields.Markup;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.query.Query;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.richtext.RichText;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;

/** The latest pages that a feed's query finds, as RSS 2.0 in the reader's language. */
public final class Feed {
    private static final int MAX_ENTRIES = 50;

    private record Entry(Item item, String url, Instant date) {}

    private final Links links;
    private final Item feed;
    private final String host;
    private final Xml xml = new Xml();

    public Feed(Links links, ItemId feed) {
        this.links = links;
        this.feed = ContentReader.system(links.reader().definitions())
                .in(links.reader().language())
                .require(feed);
        this.host = Sites.of(links.reader())
                .canonicalAddressOf(links.site(), links.address())
                .toString();
    }

    /** The path is where the feed itself is. */
    public String rss(String path) {
        List<Entry> entries = entries();
        return xml.element(
                        "rss",
                        () -> xml.element("channel", () -> {
                            xml.text("title", feed.displayName());
                            xml.text("link", host + links.site().pathOf(feed.language(), List.of()));
                            xml.text("description", links.site().title(links.reader()));
                            xml.text("language", feed.language().code());
                            xml.empty("atom:link", "href", host + path, "rel", "self", "type", "application/rss+xml");
                            entries.forEach(this::write);
                        }),
                        "version",
                        "2.0",
                        "xmlns:atom",
                        "http://www.w3.org/2005/Atom")
                .toString();
    }

    private List<Entry> entries() {
        String query = feed.text(SystemFields.FEED_QUERY);
        return links.reader().item(links.site().startItem()).stream()
                .flatMap(start -> Query.parse(query.isBlank() ? ".//*" : query).select(start).stream())
                .filter(item ->
                        item.exists() && !item.name().equals(Site.WILDCARD) && !item.is(SystemIds.REDIRECT_TEMPLATE))
                .flatMap(item -> links.to(item).map(url -> new Entry(item, whole(url), dateOf(item))).stream())
                .sorted(Comparator.comparing(Entry::date).reversed())
                .limit(MAX_ENTRIES)
                .toList();
    }

    private Instant dateOf(Item item) {
        return RawDates.parseReal(item.text(fieldName(SystemFields.FEED_DATE_FIELD, "Date")))
                .or(() -> RawDates.parseReal(item.text(SystemFields.CREATED)))
                .orElse(Instant.EPOCH);
    }

    private void write(Entry entry) {
        Item item = entry.item();
        String title = item.text(fieldName(SystemFields.FEED_TITLE_FIELD, "Title"));
        xml.element("item", () -> {
            xml.text("title", title.isBlank() ? item.displayName() : title);
            xml.text("link", entry.url());
            // The id, so that a page that moves is not news again.
            xml.text("guid", "urn:uuid:" + item.id(), "isPermaLink", "false");
            xml.text(
                    "pubDate",
                    DateTimeFormatter.RFC_1123_DATE_TIME.format(entry.date().atOffset(ZoneOffset.UTC)));
            item.field(fieldName(SystemFields.FEED_SUMMARY_FIELD, "Summary"))
                    .filter(field -> !field.value().isBlank())
                    .ifPresent(field -> xml.text("description", asHtml(field)));
        });
    }

    /** Readers take a description for HTML, so plain text is escaped as that first. */
    private String asHtml(FieldValue field) {
        return field.kind() == FieldKind.RICH_TEXT
                ? RichText.forPage(field.value(), link -> links.to(link).map(this::whole), false)
                : Markup.escape(field.value());
    }

    private String fieldName(ItemId setting, String otherwise) {
        return feed.text(setting).isBlank() ? otherwise : feed.text(setting).strip();
    }

    private String whole(String url) {
        return url.startsWith("/") ? host + url : url;
    }
}
