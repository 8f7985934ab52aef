package org.pandocms.core.fields;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.pandocms.core.item.ItemId;

/** The value of an image, file or link field: one XML element that says everything in its attributes. */
public record ElementValue(String tag, Map<String, String> attributes) {
    /** Parsing one takes longer than all else that showing a link does. */
    private static final Cache<String, ElementValue> PARSED = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(4 << 20)
            .weigher((String raw, ElementValue value) -> 500 + 4 * raw.length())
            .build();

    /** Reads leniently, since real values are often not well-formed. No entity is ever resolved from outside. */
    public static ElementValue parse(String rawValue) {
        return PARSED.get(rawValue, ElementValue::read);
    }

    private static ElementValue read(String rawValue) {
        var attributes = new LinkedHashMap<String, String>();
        Element element = Jsoup.parse(rawValue, "", Parser.xmlParser()).firstElementChild();
        if (element != null) {
            element.attributes()
                    .forEach(attribute ->
                            attributes.put(attribute.getKey().toLowerCase(Locale.ROOT), attribute.getValue()));
        }
        return new ElementValue(element == null ? "" : element.tagName(), Collections.unmodifiableMap(attributes));
    }

    /** The attribute, or an empty string. */
    public String get(String name) {
        return attributes.getOrDefault(name, "").strip();
    }

    /** Whether an author has said that the picture needs no text. */
    public boolean isDecoration() {
        return get("decorative").equals("1");
    }

    /** The item that the picture, file or link points to. */
    public Optional<ItemId> target() {
        return ItemId.parse(get("mediaid")).or(() -> ItemId.parse(get("id")));
    }

    /** The path by which an old internal link, which has no id, names its page. It may leave out {@code /content}. */
    public Optional<String> oldPath() {
        String path = get("url").replaceFirst("(?i)\\.aspx$", "");
        if (target().isPresent() || !get("linktype").equalsIgnoreCase("internal") || !path.startsWith("/")) {
            return Optional.empty();
        }
        return Optional.of(path.matches("(?is)/(sitecore|content)/.*") ? path : "/content" + path);
    }

    /** The attributes but for some, in their order. */
    public Map<String, String> allBut(String... names) {
        var others = new LinkedHashMap<>(attributes);
        others.keySet().removeAll(List.of(names));
        return Collections.unmodifiableMap(others);
    }
}
