package org.pandocms.core.fieldtypes;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.item.ItemId;

/**
 * The value of a general link field.
 *
 * @param target the page or media item of an internal or media link, and otherwise null
 * @param url the address of an external or mail link
 * @param attributes all others, such as {@code text}, {@code anchor}, {@code target} and those of a site's own
 */
public record LinkValue(Kind kind, @Nullable ItemId target, String url, Map<String, String> attributes) {
    /** A link that runs script can be stored, as imports bring such, and is never rendered. */
    public enum Kind {
        INTERNAL,
        EXTERNAL,
        MEDIA,
        ANCHOR,
        MAILTO,
        JAVASCRIPT
    }

    static LinkValue of(ElementValue element) {
        String given = element.get("linktype");
        String name = !given.isEmpty() ? given : element.get("url").isEmpty() ? "internal" : "external";
        Kind kind = Stream.of(Kind.values())
                .filter(each -> each.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "has a linktype other than internal, external, media, anchor or mailto"));
        return new LinkValue(
                kind, element.target().orElse(null), element.get("url"), element.allBut("linktype", "id", "url"));
    }

    Map<String, String> allAttributes() {
        var all = new LinkedHashMap<String, String>();
        all.put("linktype", kind.name().toLowerCase(Locale.ROOT));
        if (target != null) {
            all.put("id", target.braced());
        }
        if (!url.isEmpty()) {
            all.put("url", url);
        }
        attributes.forEach(all::putIfAbsent);
        return all;
    }
}
