package org.pandocms.core.pages;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.layout.Component;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;

/** Goes through the pages of a site and finds what their components name. It serves one reader. */
final class SitePages {
    private static final int MAX_PAGES = 2_000;
    private static final int MAX_ITEMS = 20_000;

    /** A query whose every branch starts at a fixed item, and that has no condition which could look at the page. */
    private static final Pattern FIXED_START = Pattern.compile("(?i)\\s*(\\$site|\\$home|/|\\{)[^\\[]*");

    private final Site site;

    /** By the text of a datasource that is the same on all pages, such as the query for a site's header. */
    private final Map<String, Optional<ItemId>> fixed = new HashMap<>();

    SitePages(Site site) {
        this.site = site;
    }

    /** Tells of each page that has datasources, nearest to the start item first. Gives false if there were too many. */
    boolean visit(ContentReader reader, BiConsumer<Item, Set<ItemId>> visitor) {
        return visitAll(reader, item -> {
            Set<ItemId> named = namedBy(item);
            if (!named.isEmpty()) {
                visitor.accept(item, named);
            }
            return !named.isEmpty();
        });
    }

    /** The same for all items. The visitor says which of them count as pages. */
    boolean visitAll(ContentReader reader, Predicate<Item> visitor) {
        Tree tree = reader.definitions().tree();
        int pages = 0;
        int room = MAX_ITEMS;
        for (List<ItemId> level = List.of(site.startItem()); !level.isEmpty(); level = tree.below(level)) {
            for (int start = 0; start < level.size(); start += MAX_PAGES) {
                List<ItemId> stretch = level.subList(start, Math.min(level.size(), start + MAX_PAGES));
                tree.preload(Tree.Part.ITEMS_WITH_VALUES, stretch);
                for (ItemId id : stretch) {
                    if (pages == MAX_PAGES || room-- == 0) {
                        return false;
                    }
                    pages += reader.item(id).filter(visitor).isPresent() ? 1 : 0;
                }
            }
        }
        return true;
    }

    /** On the default device, in any language that the page has. */
    Set<ItemId> namedBy(Item page) {
        var named = new HashSet<ItemId>();
        var layouts = new HashSet<String>();
        for (Language language : page.languages()) {
            Item version = page.in(language);
            if (layouts.add(version.text(SystemFields.FINAL_LAYOUT))) {
                for (Component component :
                        Composition.of(version, site, SystemIds.DEFAULT_DEVICE).components()) {
                    locate(component, version).ifPresent(named::add);
                }
            }
        }
        return named;
    }

    private Optional<ItemId> locate(Component component, Item page) {
        String text = component.datasource();
        Optional<ItemId> found = fixed.get(text);
        if (found == null) {
            found = Datasource.inAnyLanguage(component, page, site).map(Item::id);
            if (isFixed(text)) {
                fixed.put(text, found);
            }
        }
        return found;
    }

    private static boolean isFixed(String text) {
        return !Datasource.isRelative(text)
                || (text.startsWith("query:")
                        && Stream.of(text.substring("query:".length()).split("\\|", -1))
                                .allMatch(FIXED_START.asMatchPredicate()));
    }
}
