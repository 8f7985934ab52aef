package org.pandocms.core.layout;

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
}
