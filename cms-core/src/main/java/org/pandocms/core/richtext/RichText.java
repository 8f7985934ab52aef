package org.pandocms.core.richtext;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.pandocms.core.item.ItemId;

/** Takes rich text from its stored form to a page, and back. */
public final class RichText {
    private static final String MEDIA = "img[src], source[src], video[src], audio[src]";
    private static final String LINKING = "a[href], " + MEDIA;
    private static final int MAX_ROUNDS = 4;
    private static final Pattern MAY_LINK = Pattern.compile("(?i)[~-]/(link\\.aspx|media/)");
    private static final Cleaner CLEANER = new Cleaner(new AllowedMarkup());

    /** Texts without internal links are the same on every page, and cleaning is most of the cost of showing them. */
    private static final Cache<String, String> CLEANED = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(8 << 20)
            .weigher((String raw, String clean) -> 200 + 2 * (raw.length() + clean.length()))
            .build();

    private RichText() {}

    /**
     * What to store for HTML that an author wrote. Script is cut out, and so is other markup that pages leave out,
     * unless the former value had it too. Every other character stays.
     */
    public static String forSaving(String html, String former) {
        Set<String> known = Disallowed.in(former).stream().map(Disallowed::what).collect(Collectors.toSet());
        String rest = html;
        // A cut can join what was around it into new markup, so only a text in which nothing is found is safe.
        for (int round = 0; round < MAX_ROUNDS; round++) {
            List<Disallowed> unwanted = Disallowed.in(rest).stream()
                    .filter(found -> found.script() || !known.contains(found.what()))
                    .toList();
            if (unwanted.isEmpty()) {
                return rest;
            }
            rest = Disallowed.cut(unwanted, rest);
        }
        return serialise(CLEANER.clean(Jsoup.parseBodyFragment(html)));
    }

    /** Whether a browser that got this HTML as it is could run something. Only imports store such values. */
    public static boolean hasScript(String html) {
        return Disallowed.in(html).stream().anyMatch(Disallowed::script);
    }

    /** Where a browser gets each picture, film and sound that has an internal address, by that address as stored. */
    public static Map<String, String> mediaAddresses(String html, Function<InternalLink, Optional<String>> addresses) {
        var found = new LinkedHashMap<String, String>();
        if (MAY_LINK.matcher(html).find()) {
            for (Element element : Jsoup.parseBodyFragment(html).select(MEDIA)) {
                String stored = element.attr("src");
                InternalLink.parse(stored)
                        .flatMap(
                                link -> addresses.apply(link).map(address -> InternalLink.join(address, link.suffix())))
                        .ifPresent(address -> found.put(stored, address));
            }
        }
        return found;
    }

    /**
     * The HTML for a page. It is cleaned here too, because imports keep values as they are. A link whose target has
     * no address becomes plain text, and such a picture is left out, except while editing.
     */
    public static String forPage(String html, Function<InternalLink, Optional<String>> addresses, boolean editing) {
        return forPage(html, addresses, editing, (link, width, height) -> Map.of());
    }

    /** Gives more attributes for a picture of the library. The width and the height are the text's own, or empty. */
    public interface Pictures {
        Map<String, String> attributes(InternalLink link, String width, String height);
    }

    public static String forPage(
            String html, Function<InternalLink, Optional<String>> addresses, boolean editing, Pictures pictures) {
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
            InternalLink.parse(element.attr(attribute)).ifPresent(link -> {
                Optional<String> address = addresses.apply(link);
                if (address.isPresent()) {
                    element.attr(attribute, InternalLink.join(address.get(), link.suffix()));
                    if (!editing && link.media() && element.nameIs("img")) {
                        pictures.attributes(link, element.attr("width"), element.attr("height"))
                                .forEach((name, value) ->
                                        element.attr(name, element.hasAttr(name) ? element.attr(name) : value));
                    }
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
