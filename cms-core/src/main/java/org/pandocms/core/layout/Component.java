package org.pandocms.core.layout;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;

/**
 * One use of a rendering on a page.
 *
 * @param placeholder a name, or a path of names
 * @param datasource empty for the page itself
 * @param design the partial design that brought it, or null if it is the page's own
 * @param hidden whether visitors go without it, and without all that lies inside it
 */
public record Component(
        ItemId uid,
        ItemId rendering,
        String placeholder,
        String datasource,
        Map<String, String> parameters,
        @Nullable ItemId design,
        boolean hidden) {
    public Component(
            ItemId uid, ItemId rendering, String placeholder, String datasource, Map<String, String> parameters) {
        this(uid, rendering, placeholder, datasource, parameters, null, false);
    }

    /** The same component as a part of a partial design. */
    public Component in(ItemId partialDesign) {
        return new Component(uid, rendering, placeholder, datasource, parameters, partialDesign, hidden);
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
}
