package org.pandocms.core.sites;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;

/** The sites of one commit or release. They are definitions, so they are read whoever asks. */
public final class Sites {
    private record WithRoutes(List<Site> sites) {}

    private final List<Site> all;
    private final Map<ItemId, List<Site>> byStartItem;

    private Sites(Tree tree) {
        this.all = sitesBelow(tree, SystemIds.SITES)
                .flatMap(item -> Site.of(tree, item).stream())
                .map(site -> Map.entry(Names.key(site.name()), site))
                .sorted(Map.Entry.<String, Site>comparingByKey()
                        .thenComparing(each -> each.getValue().id()))
                .map(Map.Entry::getValue)
                .toList();
        this.byStartItem = all.stream().collect(Collectors.groupingBy(Site::startItem));
    }

    /** What lies below a site is its own, and may be much. */
    private static Stream<StoredItem> sitesBelow(Tree tree, ItemId folder) {
        return tree.children(folder).stream()
                .flatMap(child -> child.template().equals(SystemIds.SITE_TEMPLATE)
                        ? tree.item(child.id()).stream()
                        : sitesBelow(tree, child.id()));
    }

    public static Sites of(ContentReader reader) {
        return reader.definitions().derive(Sites.class, tree -> tree.lasting(Sites.class, Sites::new));
    }

    /** By name. */
    public List<Site> all() {
        return all;
    }

    public Optional<Site> byId(ItemId id) {
        return all.stream().filter(site -> site.id().equals(id)).findFirst();
    }

    /** Those whose start page the reader may change. What visitors looked for in vain is shown only to such authors. */
    public List<Site> runBy(ContentReader draft) {
        return all.stream()
                .filter(site -> draft.access().allowsInAny(Right.WRITE, site.startItem()))
                .toList();
    }

    /** Another site that has one of this one's hosts, with the same port and folder. */
    public Optional<Site> rivalOf(Site site) {
        return all.stream()
                .filter(other -> !other.id().equals(site.id())
                        && other.port() == site.port()
                        && other.folder().equals(site.folder())
                        && !Collections.disjoint(other.hosts(), site.hosts()))
                .findFirst();
    }

    /** The top of a site's content: the folder that holds its start item, unless other sites live there too. */
    public ItemId topOf(Site site, ContentReader reader) {
        Item start = reader.require(site.startItem());
        ItemId folder = requireNonNullElse(start.parentId(), SystemIds.CONTENT);
        Tree tree = reader.definitions().tree();
        boolean shared = folder.equals(SystemIds.CONTENT)
                || !reader.mayRead(folder)
                || all.stream()
                        .flatMap(other -> tree.item(other.startItem()).stream())
                        .anyMatch(other -> tree.isWithin(other, folder) && !tree.isWithin(other, start.id()));
        return shared ? start.id() : folder;
    }

    /** The site that answers a request: the best host, then the longest folder, then one that names the port. */
    public Optional<Site> answering(ServerAddress address, List<String> segments) {
        return all.stream()
                .filter(site -> site.fit(address) >= 0 && site.contains(segments))
                .max(Comparator.comparingInt((Site site) -> site.fit(address))
                        .thenComparingInt(site -> site.folder().size())
                        .thenComparingInt(Site::port));
    }

    /** The site whose start item is the nearest above an item. Of several, the one that best has the item's language. */
    public Optional<Site> owning(Item item) {
        for (StoredItem ancestor : item.reader().definitions().tree().ancestry(item.stored())) {
            List<Site> sites = byStartItem.get(ancestor.id());
            if (sites != null) {
                return Optional.of(Collections.min(
                        sites,
                        Comparator.comparingInt(site -> site.languages().contains(item.language())
                                ? site.languages().indexOf(item.language())
                                : Integer.MAX_VALUE)));
            }
        }
        return Optional.empty();
    }

    /** The absolute address of a page or a media item, for someone who reached Pando at {@code from}. */
    public Optional<String> urlOf(Item item, ServerAddress from) {
        return owning(item)
                .filter(site -> item.id().equals(site.startItem())
                        || Layout.isPage(item)
                        || item.is(SystemIds.REDIRECT_TEMPLATE))
                .map(site -> addressOf(site, from) + site.pathOf(item))
                .or(() -> Media.of(item).map(media -> from + media.url()))
                .or(() -> withRoutes(item.reader()).stream()
                        .flatMap(
                                site -> SiteParts.of(item.reader(), site)
                                        .routedPathOf(item)
                                        .map(path -> addressOf(site, from) + path)
                                        .stream())
                        .findFirst());
    }

    /** Found from the routes, so that an item without an address doesn't make every site load its parts. */
    public List<Site> withRoutes(ContentReader reader) {
        return reader.definitions()
                .derive(WithRoutes.class, tree -> {
                    Set<ItemId> above = tree.instancesOf(SystemIds.ROUTE_TEMPLATE).stream()
                            .flatMap(route -> tree.ancestry(tree.require(route)).stream())
                            .map(StoredItem::id)
                            .collect(Collectors.toSet());
                    return new WithRoutes(all.stream()
                            .filter(site -> above.contains(site.id()))
                            .toList());
                })
                .sites();
    }

    /** Where the site is at home: on its first exact host, or else wherever this request found it. */
    public ServerAddress canonicalAddressOf(Site site, ServerAddress from) {
        ServerAddress reached = addressOf(site, from);
        return site.hosts().stream()
                .filter(host -> !host.startsWith("*"))
                .findFirst()
                .map(reached::withHost)
                .orElse(reached);
    }

    /** Keeps the request's host if that leads to the site, and otherwise takes one of the site's own. */
    public ServerAddress addressOf(Site site, ServerAddress from) {
        var onPort = new ServerAddress(from.scheme(), from.host(), site.port() == 0 ? from.port() : site.port());
        if (answering(onPort, site.folder()).filter(site::equals).isPresent()) {
            return onPort;
        }
        return onPort.withHost(site.hosts().stream()
                .min(Comparator.comparing(host -> host.startsWith("*")))
                .map(host -> host.equals("*") ? "localhost" : host.replace("*", "www"))
                .orElse("localhost"));
    }
}
