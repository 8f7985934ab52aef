package org.pandocms.core.fields;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.pandocms.core.item.ItemId;

/** The value of an image, file or link field: one XML element that says everything in its attributes. */
public record ElementValue(Map<String, String> attributes) {
    /** Reads leniently, since real values are often not well-formed. No entity is ever resolved from outside. */
    public static ElementValue parse(String rawValue) {
        var attributes = new HashMap<String, String>();
        Element element = Jsoup.parse(rawValue, "", Parser.xmlParser()).firstElementChild();
        if (element != null) {
            element.attributes()
                    .forEach(attribute ->
                            attributes.put(attribute.getKey().toLowerCase(Locale.ROOT), attribute.getValue()));
        }
        return new ElementValue(Map.copyOf(attributes));
    }

    /** The attribute, or an empty string. */
    public String get(String name) {
        return attributes.getOrDefault(name, "").strip();
    }

    /** The item that the picture, file or link points to. */
    public Optional<ItemId> target() {
        return ItemId.parse(get("mediaid")).or(() -> ItemId.parse(get("id")));
    }
}
