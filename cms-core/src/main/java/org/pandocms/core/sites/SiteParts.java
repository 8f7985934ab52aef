package org.pandocms.core.sites;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Memo;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.urls.UrlPaths;

/** The aliases, redirect maps, routes and feeds below one site's item. They are definitions, so they are read whoever asks. */
public final class SiteParts {
    private record All(Memo<ItemId, SiteParts> bySite) {}

    /** A feed, with the decoded segments of its address. */
    public record NamedFeed(ItemId id, List<String> names) {}

    private final Site site;
    private final Map<String, ItemId> aliases = new HashMap<>();
    private final Map<String, NamedFeed> feeds = new LinkedHashMap<>();
    private final List<StoredItem> maps = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();
    private final List<CustomRoute> customRoutes = new ArrayList<>();

    private SiteParts(Definitions definitions, Site site) {
        this.site = site;
        collect(definitions, site.id());
    }

    public static SiteParts of(ContentReader reader, Site site) {
        Definitions definitions = reader.definitions();
        return definitions
                .derive(All.class, tree -> new All(tree.memo()))
                .bySite()
                .get(site.id(), id -> new SiteParts(definitions, site));
    }

    /** In tree order, in which the first of two that fit an address wins. */
    private void collect(Definitions definitions, ItemId parent) {
        Tree tree = definitions.tree();
        List<ItemId> children = tree.children(parent).stream()
                .sorted(Child.ORDER)
                .map(Child::id)
                .toList();
        tree.preload(Tree.Part.CHILDREN, children);
        tree.forEach(Tree.Part.ITEMS_WITH_VALUES, children, id -> {
            StoredItem item = tree.require(id);
            if (item.template().equals(SystemIds.ALIAS_TEMPLATE)) {
                aliases.putIfAbsent(UrlPaths.key(namesOf(item.ownText(SystemFields.ALIAS_ADDRESS), item.name())), id);
            } else if (item.template().equals(SystemIds.FEED_TEMPLATE)) {
                List<String> names = namesOf(item.ownText(SystemFields.FEED_ADDRESS), item.name() + ".xml");
                feeds.putIfAbsent(UrlPaths.key(names), new NamedFeed(id, names));
            } else if (item.template().equals(SystemIds.REDIRECT_MAP_TEMPLATE)) {
                maps.add(item);
            } else if (item.template().equals(SystemIds.ROUTE_TEMPLATE)) {
                Route.of(definitions, item).ifPresent(routes::add);
            } else if (item.template().equals(SystemIds.CUSTOM_ROUTE_TEMPLATE)) {
                customRoutes.add(CustomRoute.of(item));
            }
            collect(definitions, id);
        });
    }

    private static List<String> namesOf(String address, String otherwise) {
        return address.isEmpty() ? List.of(Names.dashed(otherwise)) : UrlPaths.typed(address);
    }

    public Optional<ItemId> aliasAt(List<String> names) {
        return Optional.ofNullable(aliases.get(UrlPaths.key(names)));
    }

    public Optional<ItemId> feedAt(List<String> names) {
        return Optional.ofNullable(feeds.get(UrlPaths.key(names))).map(NamedFeed::id);
    }

    public List<NamedFeed> feeds() {
        return List.copyOf(feeds.values());
    }

    public List<StoredItem> redirectMaps() {
        return Collections.unmodifiableList(maps);
    }

    public List<CustomRoute> customRoutes() {
        return Collections.unmodifiableList(customRoutes);
    }

    public List<Route> routes() {
        return Collections.unmodifiableList(routes);
    }

    /** The path that the first route for it gives an item, if that exists in its language. */
    public Optional<String> routedPathOf(Item item) {
        return routedNamesOf(item).map(names -> site.pathOf(item.language(), names));
    }

    /** The item and what a visitor finds above it, nearest first. One that a route shows stands below the pages at the start of its address. */
    public List<ItemId> lineOf(Item item) {
        List<String> names = routedNamesOf(item).orElse(List.of());
        return IntStream.iterate(names.size() - 1, length -> length >= 0, length -> length - 1)
                .mapToObj(length ->
                        UrlPaths.find(item.reader(), site.startItem(), names.subList(0, length), site.byDisplayName()))
                .flatMap(Optional::stream)
                .findFirst()
                .map(above -> Stream.concat(Stream.of(item.id()), above.ancestry().stream())
                        .toList())
                .orElseGet(item::ancestry);
    }

    private Optional<List<String>> routedNamesOf(Item item) {
        return routes.isEmpty()
                ? Optional.empty()
                : routes.stream().flatMap(route -> route.namesOf(item).stream()).findFirst();
    }
}
