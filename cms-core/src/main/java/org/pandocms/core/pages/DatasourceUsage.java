package org.pandocms.core.pages;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Listing;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.links.LinkReports;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Access;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;

/** Finds the pages that show an item, so that an author knows how far a change reaches. */
public final class DatasourceUsage {
    private static final int NAMED = 20;
    private static final int MAX_LINKS = 2_000;

    /**
     * The pages that show an item, as far as the user may read them.
     *
     * @param atLeast whether there were too many to look at them all
     * @param some the first 20
     */
    public record Usage(int pages, boolean atLeast, List<Item> some) {}

    private final LinkReports links;

    public DatasourceUsage(LinkReports links) {
        this.links = links;
    }

    /** The pages of the site that show it in any way and any language, and those of other sites that name it themselves. */
    public Usage of(Item datasource, Site site) {
        ContentReader reader = datasource.reader();
        Access.requireAuthor(reader.user());
        Map<ItemId, Item> showing = withContainers(datasource);
        var found = new LinkedHashMap<ItemId, Item>();
        boolean complete = new SitePages(site).visit(reader, (page, named) -> {
            if (!Collections.disjoint(named, showing.keySet())) {
                found.put(page.id(), page);
            }
        });
        var sites = new HashMap<Site, SitePages>();
        for (Item target : showing.values()) {
            Listing<LinkReports.Row> rows = links.referrers(target, false, 0, MAX_LINKS);
            complete &= rows.total() <= MAX_LINKS;
            for (LinkReports.Row row : rows.items()) {
                Item holder = row.holder();
                if (!found.containsKey(holder.id())) {
                    Sites.of(reader)
                            .owning(holder)
                            .map(owner ->
                                    sites.computeIfAbsent(owner, SitePages::new).namedBy(holder))
                            .filter(named -> named.contains(target.id()))
                            .ifPresent(named -> found.put(holder.id(), holder));
                }
            }
        }
        return new Usage(
                found.size(), !complete, found.values().stream().limit(NAMED).toList());
    }

    /** A component also shows what lies below its datasource, as a slider does its slides. */
    private static Map<ItemId, Item> withContainers(Item datasource) {
        var items = new LinkedHashMap<>(Map.of(datasource.id(), datasource));
        datasource.ancestry().stream()
                .flatMap(id -> datasource.reader().item(id).stream())
                .takeWhile(item -> item.isContent() && !Layout.isPageInAnyLanguage(item))
                .forEach(item -> items.putIfAbsent(item.id(), item));
        return items;
    }
}
