package org.pandocms.core.pageediting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Rendering;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sources.FieldSource;

/** What a rendering says about its datasources. */
public final class Datasources {
    private static final String BY_SITE = "site:";

    private Datasources() {}

    /** The templates and branch templates that it names, as far as they exist. */
    public static List<Item> templatesOf(Item page, ItemId rendering) {
        ContentReader reader = page.reader();
        String templates = Gallery.setting(reader, rendering, SystemFields.DATASOURCE_TEMPLATE);
        return Stream.of((templates.isEmpty()
                                ? bySite(page, rendering, "DatasourceTemplate").orElse("")
                                : templates)
                        .split("\\|", -1))
                .flatMap(reference -> reader.find(reference).stream())
                .filter(item -> item.is(SystemIds.TEMPLATE) || item.is(SystemIds.BRANCH_TEMPLATE))
                .toList();
    }

    /** Where authors pick from: its locations, or else the whole of the page's site. */
    public static List<Item> locationsOf(Item page, ItemId rendering) {
        String locations = bySite(page, rendering, "DatasourceLocation")
                .orElseGet(() -> Gallery.setting(page.reader(), rendering, SystemFields.DATASOURCE_LOCATION));
        return FieldSource.located(page, locations.isEmpty() ? "$site" : locations);
    }

    /** In Helix solutions such as Habitat, the location {@code site:NAME} leaves both settings to an item of each site. */
    private static Optional<String> bySite(Item page, ItemId rendering, String field) {
        String location = Gallery.setting(page.reader(), rendering, SystemFields.DATASOURCE_LOCATION);
        if (!location.regionMatches(true, 0, BY_SITE, 0, BY_SITE.length())) {
            return Optional.empty();
        }
        List<String> path = List.of(
                "Settings", "Datasources", location.substring(BY_SITE.length()).strip());
        return Optional.of(page.ancestry().stream()
                .flatMap(above -> page.reader().definitions().tree().find(above, path).stream())
                .findFirst()
                .flatMap(found -> page.reader().item(found.id()))
                .map(settings -> settings.in(Language.ENGLISH)
                        .inAnyLanguage()
                        .text(field)
                        .strip())
                .orElse(""));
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
