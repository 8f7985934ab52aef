package org.pandocms.core.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.reading.Item;

/**
 * One use of a rendering on a page.
 *
 * @param placeholder a name, or a path of names
 * @param datasource empty for the page itself
 * @param design the partial design that brought it, or null if it is the page's own
 */
public record Component(
        ItemId uid,
        ItemId rendering,
        String placeholder,
        String datasource,
        Map<String, String> parameters,
        @Nullable ItemId design) {
    private static final String LOCAL = "local:";

    public Component(
            ItemId uid, ItemId rendering, String placeholder, String datasource, Map<String, String> parameters) {
        this(uid, rendering, placeholder, datasource, parameters, null);
    }

    /** The same component as a part of a partial design. */
    public Component in(ItemId partialDesign) {
        return new Component(uid, rendering, placeholder, datasource, parameters, partialDesign);
    }

    /** The parameter with this name in any case, or an empty string. */
    public String parameter(String name) {
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            if (parameter.getKey().equalsIgnoreCase(name)) {
                return parameter.getValue();
            }
        }
        return "";
    }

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
}
