package org.pandocms.core.pageediting;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Rendering;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sources.FieldSource;

/** What a rendering says about its datasources. */
public final class Datasources {
    private Datasources() {}

    /** The templates and branch templates that it names, as far as they exist. */
    public static List<Item> templatesOf(ContentReader reader, ItemId rendering) {
        return Stream.of(Gallery.setting(reader, rendering, SystemFields.DATASOURCE_TEMPLATE)
                        .split("\\|", -1))
                .flatMap(reference -> reader.find(reference).stream())
                .filter(item -> item.is(SystemIds.TEMPLATE) || item.is(SystemIds.BRANCH_TEMPLATE))
                .toList();
    }

    /** Where authors pick from: its locations, or else the whole of the page's site. */
    public static List<Item> locationsOf(Item page, ItemId rendering) {
        String locations = Gallery.setting(page.reader(), rendering, SystemFields.DATASOURCE_LOCATION);
        return FieldSource.located(page, locations.isEmpty() ? "$site" : locations);
    }

    /** Whether an item is of a kind that the rendering shows. */
    public static boolean fits(ItemId rendering, Item item) {
        return !item.is(SystemIds.FOLDER_TEMPLATE)
                && Datasource.mismatch(new Component(ItemId.NONE, rendering, "", "", Map.of()), item)
                        .isEmpty();
    }

    static ItemId requireAllowed(Item page, ItemId rendering, ItemId datasource) {
        Item item = page.reader().require(datasource);
        List<ItemId> ancestry = item.ancestry();
        boolean reachable = ancestry.contains(page.id())
                || locationsOf(page, rendering).stream().map(Item::id).anyMatch(ancestry::contains);
        if (!reachable || !fits(rendering, item)) {
            throw new PageEditRefusal.UnfitContent(
                            item.path(), Rendering.of(page.reader(), rendering).name())
                    .exception();
        }
        return item.id();
    }
}
