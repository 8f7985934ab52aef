package org.pandocms.core.sites;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.fields.SafeUrls;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.richtext.InternalLink;

/**
 * Turns what content links to into addresses for one page of one site. A target that the reader can't see has none.
 *
 * @param mediaQuery added to the addresses of media, so that a draft's pictures carry its ticket; else empty
 * @param pageQuery added to the addresses of the site's pages, so that a preview leads on to previews; else empty
 * @param mediaOrigin the scheme and host of a CDN; else empty
 */
public record Links(
        ContentReader reader,
        Site site,
        ServerAddress address,
        Function<Media, String> mediaQuery,
        String pageQuery,
        String mediaOrigin) {
    public Links(ContentReader reader, Site site, ServerAddress address, String mediaQuery, String pageQuery) {
        this(reader, site, address, media -> mediaQuery, pageQuery, "");
    }

    /** A path for media and for the site's own pages, and a whole URL for another site's. */
    public Optional<String> to(Item item) {
        // A page that isn't translated is still worth linking to.
        Optional<String> own = inItsLanguage(item).or(() -> inItsLanguage(item.in(site.defaultLanguage())));
        if (own.isPresent() || isOwn(item)) {
            return own;
        }
        return Media.of(item).map(this::to).or(() -> Sites.of(reader).urlOf(item, address));
    }

    /** The path of one of the site's own pages, redirects or routed items, if it exists in its language. */
    public Optional<String> inItsLanguage(Item item) {
        return SiteParts.of(reader, site)
                .routedPathOf(item)
                .or(() -> (site.serves(item) || item.is(SystemIds.REDIRECT_TEMPLATE)) && isOwn(item)
                        ? Optional.of(site.pathOf(item))
                        : Optional.empty())
                .map(path -> path + pageQuery);
    }

    /** What lies below another site's start item is that site's, even within this one. */
    private boolean isOwn(Item item) {
        return Sites.of(reader)
                .owning(item)
                .filter(owner -> owner.startItem().equals(site.startItem()))
                .isPresent();
    }

    public String to(Media media) {
        return InternalLink.join(mediaOrigin + media.url() + media.query(), mediaQuery.apply(media));
    }

    public Optional<String> to(InternalLink link) {
        return link.media()
                ? Media.find(reader, link.target()).map(this::to)
                : reader.find(link.reference()).flatMap(this::to);
    }

    /** The item that an image, file or link field points to. Old internal links have a path and no id. */
    public Optional<Item> targetOf(ElementValue value) {
        return value.target().flatMap(reader::item).or(() -> value.oldPath().flatMap(reader::find));
    }

    /** The items that a list, reference, link, picture or file field names. */
    public Stream<Item> targetsOf(FieldValue field) {
        return switch (field.kind()) {
            case IMAGE, FILE, LINK -> targetOf(ElementValue.parse(field.value())).stream();
            case REFERENCE -> reader.find(field.value()).stream();
            case OTHER ->
                FieldTypes.links(field.definition().type(), field.value()).stream()
                        .flatMap(link -> reader.find(link).stream());
            default -> ItemId.parseList(field.value()).stream().flatMap(id -> reader.item(id).stream());
        };
    }

    /** The address in a general link or file field. One that would run script has none. */
    public Optional<String> to(ElementValue link) {
        String url = link.get("url");
        String anchor = link.get("anchor");
        Optional<String> href = switch (link.get("linktype").toLowerCase(Locale.ROOT)) {
            case "external" -> Optional.of(url.startsWith("www.") ? "https://" + url : url);
            case "mailto" -> Optional.of(url.isEmpty() || url.startsWith("mailto:") ? url : "mailto:" + url);
            case "anchor" -> Optional.of(prefixed("#", anchor.isEmpty() ? url : anchor));
            case "internal" ->
                targetOf(link)
                        .flatMap(this::to)
                        .map(page -> InternalLink.join(
                                page, prefixed("?", link.get("querystring")) + prefixed("#", anchor)));
            case "javascript" -> Optional.empty();
            default -> targetOf(link).flatMap(this::to);
        };
        return href.filter(found -> !found.isEmpty() && SafeUrls.isSafe(found));
    }

    private static String prefixed(String sign, String text) {
        return text.isEmpty() || text.startsWith(sign) ? text : sign + text;
    }
}
