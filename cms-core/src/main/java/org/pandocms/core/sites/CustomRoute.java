package org.pandocms.core.sites;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.urls.UrlPaths;

/** Hands the addresses that fit a pattern such as <code>api/stock/{sku}</code> to Java code with that name. */
public record CustomRoute(List<String> pattern, String handler) {
    /** The segments that the names in braces stand for, or empty if the address doesn't fit. */
    public Optional<Map<String, String>> match(List<String> names) {
        if (names.size() != pattern.size()) {
            return Optional.empty();
        }
        var variables = new HashMap<String, String>();
        for (int i = 0; i < names.size(); i++) {
            String part = pattern.get(i);
            if (part.startsWith("{") && part.endsWith("}")) {
                variables.put(part.substring(1, part.length() - 1), names.get(i));
            } else if (!Names.dashedKey(part).equals(Names.dashedKey(names.get(i)))) {
                return Optional.empty();
            }
        }
        return Optional.of(variables);
    }

    /** A route without a pattern, or without a handler, goes by its name. */
    static CustomRoute of(StoredItem item) {
        List<String> pattern = UrlPaths.typed(item.ownText(SystemFields.CUSTOM_ROUTE_PATTERN));
        String handler = item.ownText(SystemFields.CUSTOM_ROUTE_HANDLER);
        return new CustomRoute(
                pattern.isEmpty() ? List.of(item.name()) : pattern, handler.isEmpty() ? item.name() : handler);
    }
}
