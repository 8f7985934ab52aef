package org.pandocms.core.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layout.PageDesigns;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.templates.Templates;

/** Tells which pages a change of an item will show on, for an item that is no page itself. */
public final class Reach {
    private static final int NAMED = 20;

    private final Readers readers;
    private final DatasourceUsage usage;

    public Reach(Readers readers, DatasourceUsage usage) {
        this.readers = readers;
        this.usage = usage;
    }

    /** For standard values and designs, the live pages that build on them. For content, the pages that show it in the draft. */
    public DatasourceUsage.Usage of(Item item) {
        ContentReader live = readers.live(item.reader().user(), item.language());
        if (Templates.isStandardValues(item.stored())) {
            return ofTemplate(live, item.templateId());
        } else if (isDesign(item)) {
            return ofDesign(live, item);
        }
        Sites sites = Sites.of(item.reader());
        return sites.owning(item)
                .or(() -> sitesAround(item).findFirst())
                .filter(site -> item.ancestry().contains(SystemIds.CONTENT) && !Layout.isPageInAnyLanguage(item))
                .map(site -> usage.of(item, site))
                .orElseGet(() -> new DatasourceUsage.Usage(0, false, List.of()));
    }

    /** Whether it is a page design or a partial design. */
    public static boolean isDesign(Item item) {
        return item.is(SystemIds.PAGE_DESIGN_TEMPLATE)
                || item.field(SystemFields.DESIGN_SIGNATURE).isPresent()
                || !item.text(SystemFields.PARTIAL_DESIGNS).isEmpty();
    }

    /** Those whose start item lies beside it, or beside one of its ancestors. */
    private static Stream<Site> sitesAround(Item item) {
        return Sites.of(item.reader()).all().stream()
                .filter(site -> item.reader()
                        .item(site.startItem())
                        .map(Item::parentId)
                        .filter(item.ancestry()::contains)
                        .isPresent());
    }

    /** It counts rows, and reads only the items that it names, since a template may have any number. */
    private static DatasourceUsage.Usage ofTemplate(ContentReader live, ItemId template) {
        Tree tree = live.definitions().tree();
        int count = 0;
        var some = new ArrayList<Item>();
        for (ItemId derived : tree.instancesOf(SystemIds.TEMPLATE)) {
            if (live.definitions().templates().get(derived).is(template)) {
                List<ItemId> items = tree.instancesOf(derived);
                count += items.size()
                        - tree.childrenNamed(derived, Templates.STANDARD_VALUES_NAME)
                                .size();
                items.stream()
                        .limit(NAMED)
                        .flatMap(id -> live.item(id).stream())
                        .filter(Item::isContent)
                        .forEach(some::add);
            }
        }
        return new DatasourceUsage.Usage(
                count, false, some.stream().limit(NAMED).toList());
    }

    private static DatasourceUsage.Usage ofDesign(ContentReader live, Item design) {
        var pages = new ArrayList<Item>();
        boolean complete = true;
        for (Site site : sitesAround(design).toList()) {
            complete &= new SitePages(site).visitAll(live, item -> {
                Item page = item.inAnyLanguage();
                if (PageDesigns.of(page, site.startItem()).equals(Optional.of(design.id()))
                        || Composition.of(page, site, SystemIds.DEFAULT_DEVICE).components().stream()
                                .anyMatch(each -> design.id().equals(each.design()))) {
                    pages.add(page);
                }
                return Layout.isPage(page);
            });
        }
        return new DatasourceUsage.Usage(
                pages.size(), !complete, pages.stream().limit(NAMED).toList());
    }
}
