package org.pandocms.core.richtext;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.pandocms.core.item.ItemId;

/** Takes rich text from its stored form to a page, and back. */
public final class RichText {
    /** In edit mode, holds the stored address of a link or picture, so that a save puts it back. */
    private static final String STORED_ADDRESS = "data-pando-raw";

    private static final String LINKING = "a[href], img[src], source[src], video[src], audio[src]";
    private static final Pattern MAY_LINK = Pattern.compile("(?i)[~-]/(link\\.aspx|media/)");
    private static final Cleaner CLEANER = new Cleaner(new AllowedMarkup());

    /** Texts without internal links are the same on every page, and cleaning is most of the cost of showing them. */
    private static final Cache<String, String> CLEANED = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(8 << 20)
            .weigher((String raw, String clean) -> 200 + 2 * (raw.length() + clean.length()))
            .build();

    private RichText() {}

    /** What to store for HTML that an author wrote. HTML that is all allowed is kept character for character. */
    public static String forSaving(String html) {
        Document document = Jsoup.parseBodyFragment(html);
        List<Element> resolved = document.select("[" + STORED_ADDRESS + "]");
        for (Element element : resolved) {
            element.attr(addressName(element), element.attr(STORED_ADDRESS)).removeAttr(STORED_ADDRESS);
        }
        return resolved.isEmpty() && CLEANER.isValid(document) ? html : serialise(CLEANER.clean(document));
    }

    /**
     * The HTML for a page. It is cleaned here too, because imports keep values as they are. A link whose target has
     * no address becomes plain text, and such a picture is left out.
     */
    public static String forPage(String html, Function<InternalLink, Optional<String>> addresses, boolean editing) {
        String known = CLEANED.getIfPresent(html);
        if (known != null) {
            return known;
        }
        Document document = CLEANER.clean(Jsoup.parseBodyFragment(html));
        List<Element> linking = document.select(LINKING);
        if (linking.stream()
                .allMatch(element ->
                        InternalLink.parse(element.attr(addressName(element))).isEmpty())) {
            return CLEANED.get(html, key -> serialise(document));
        }
        for (Element element : linking) {
            String attribute = addressName(element);
            String stored = element.attr(attribute);
            InternalLink.parse(stored).ifPresent(link -> {
                Optional<String> address = addresses.apply(link);
                if (editing) {
                    element.attr(STORED_ADDRESS, stored);
                }
                if (address.isPresent()) {
                    element.attr(attribute, InternalLink.join(address.get(), link.suffix()));
                } else if (editing || element.nameIs("a")) {
                    element.removeAttr(attribute);
                } else {
                    element.remove();
                }
            });
        }
        return serialise(document);
    }

    /** See {@code FieldType.replaceLinks}. A link that is removed leaves its text behind, and a picture nothing. */
    public static String replaceLinks(String html, UnaryOperator<String> replacement) {
        if (!MAY_LINK.matcher(html).find()) {
            return html;
        }
        Document document = Jsoup.parseBodyFragment(html);
        boolean changed = false;
        for (Element element : document.select(LINKING)) {
            InternalLink link =
                    InternalLink.parse(element.attr(addressName(element))).orElse(null);
            String replaced = link == null ? "" : replacement.apply(link.reference());
            if (link != null && !replaced.equals(link.reference())) {
                changed = true;
                if (!replaced.isEmpty()) {
                    element.attr(
                            addressName(element),
                            link.addressOf(ItemId.of(replaced), element.attr(addressName(element))));
                } else if (element.nameIs("a")) {
                    element.unwrap();
                } else {
                    element.remove();
                }
            }
        }
        return changed ? serialise(document) : html;
    }

    private static String addressName(Element element) {
        return element.nameIs("a") ? "href" : "src";
    }

    private static String serialise(Document document) {
        document.outputSettings().prettyPrint(false);
        return document.body().html();
    }
}
