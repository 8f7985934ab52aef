package org.pandocms.core.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.reading.Item;

/**
 * One use of a rendering on a page.
 *
 * @param placeholder the key as it was written: a name, or a path of names
 * @param datasource empty for the page itself
 */
public record Component(
        ItemId uid, ItemId rendering, String placeholder, String datasource, Map<String, String> parameters) {
    private static final String LOCAL = "local:";

    /** The datasource, if the component names one and the page's reader can find it. */
    public Optional<Item> datasourceOn(Item page) {
        if (datasource.regionMatches(true, 0, LOCAL, 0, LOCAL.length())) {
            List<String> names =
                    ItemPath.parse(datasource.substring(LOCAL.length())).names();
            return page.reader()
                    .definitions()
                    .tree()
                    .find(page.id(), names)
                    .flatMap(found -> page.reader().item(found.id()));
        }
        return page.reader().find(datasource);
    }

    /** Reads a query string in which a key may have no value. */
    static Map<String, String> parseParameters(String query) {
        var parameters = new LinkedHashMap<String, String>();
        for (String pair : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (!parts[0].isEmpty()) {
                parameters.put(decode(parts[0]), parts.length > 1 ? decode(parts[1]) : "");
            }
        }
        return Collections.unmodifiableMap(parameters);
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return text;
        }
    }
}
